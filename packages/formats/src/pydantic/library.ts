import type { Library } from '../python/module.ts';
import { plainHelpers } from '../python/rules/plain.ts';

const imported = 'AfterValidator AliasChoices BaseModel BeforeValidator ConfigDict Field model_validator'.split(' ');

export const library: Library = {
  imports: Object.fromEntries(imported.map((name) => [name, 'from pydantic'])),
  helpers: {
    ...plainHelpers,
    require: [
      'def require(test, message: str) -> AfterValidator:',
      '    def validate(value):',
      '        if not test(value):',
      '            raise ValueError(message)',
      '        return value',
      '',
      '    return AfterValidator(validate)',
    ],
    advise: [
      'def advise(test, message: str) -> AfterValidator:',
      '    def validate(value):',
      '        if not test(value):',
      '            warnings.warn(f"{value!r} {message}", stacklevel=2)',
      '        return value',
      '',
      '    return AfterValidator(validate)',
    ],
    fill_null: [
      'def fill_null(default) -> BeforeValidator:',
      '    return BeforeValidator(lambda value: default if value is None else value)',
    ],
    to_utc: [
      'def to_utc(moment: dt.datetime) -> dt.datetime:',
      '    return moment.astimezone(dt.UTC) if moment.tzinfo else moment.replace(tzinfo=dt.UTC)',
    ],
    to_naive_utc: [
      'def to_naive_utc(moment: dt.datetime) -> dt.datetime:',
      '    return to_utc(moment).replace(tzinfo=None)',
    ],
  },
};

/** A field may not hide what `BaseModel` has. */
export const isModelMember = (name: string): boolean =>
  /^(model_(config|computed_fields|construct|copy|dump.*|extra|fields(_set)?|json_schema|parametrized_name|post_init|rebuild|validate.*)|Config|construct|copy|from_orm|json|parse_(file|obj|raw)|schema(_json)?|update_forward_refs|validate)$/.test(
    name,
  );
