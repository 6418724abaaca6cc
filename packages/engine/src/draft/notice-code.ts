export type DraftNoticeCode =
  | 'ambiguous_values'
  | 'two_digit_years'
  | 'kept_as_text'
  | 'read_as_numbers'
  | 'spreadsheet_damage'
  | 'formatted_numbers'
  | 'nearly_fits'
  | 'wrong_values';
