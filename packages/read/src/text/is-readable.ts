/** The letters beyond ASCII of each language that the guessed encodings can write in Latin script. */
const alphabets = Object.values({
  catalan: 'àçèéíïòóúü',
  croatian: 'čćđšž',
  czech: 'áčďéěíňóřšťúůýž',
  danish: 'åæéø',
  dutch: 'áèéëïóöü',
  estonian: 'äõöšüž',
  french: 'àâæçèéêëîïôœùûüÿ',
  german: 'äéöüß',
  hungarian: 'áéíóöőúüű',
  icelandic: 'áæðéíóöúýþ',
  italian: 'àèéìòù',
  latvian: 'āčēģīķļņšūž',
  lithuanian: 'ąčėęįšūųž',
  polish: 'ąćęłńóśźż',
  portuguese: 'àáâãçéêíóôõú',
  romanian: 'âăîşţ',
  slovak: 'áäčďéíĺľňóôŕšťúýž',
  spanish: 'áéíñóúü',
  swedish: 'åäéö',
  turkish: 'âçğıîöşûü',
});

/** A few foreign names do not make a text unreadable. */
const minShare = 0.9;

/** Whether the text has words, and their accented letters are those of one language. */
export function isReadableLatin(text: string): boolean {
  const letters = text.toLowerCase().match(/(?!\p{ASCII})\p{sc=Latin}/gu) ?? [];
  if (letters.length === 0 && /[^\p{ASCII}\p{P}\p{Sc}°]/u.test(text)) return false;
  const fits = (alphabet: string): boolean =>
    letters.filter((letter) => alphabet.includes(letter)).length >= minShare * letters.length;
  return /\p{L}{2}/u.test(text) && alphabets.some(fits);
}

export const hasOtherScript = (text: string): boolean => /(?![\p{sc=Latin}µ])[\p{L}\p{M}]/u.test(text);
