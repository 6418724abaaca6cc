import type { Library } from '../python/module.ts';
import { plainHelpers } from '../python/rules/plain.ts';

const imported = 'EXCLUDE INCLUDE Schema ValidationError fields pre_load validate validates_schema'.split(' ');

export const library: Library = {
  imports: Object.fromEntries(imported.map((name) => [name, 'from marshmallow'])),
  helpers: {
    ...plainHelpers,
    require: [
      'def require(test, message: str):',
      '    def check(value):',
      '        if not test(value):',
      '            raise ValidationError(message)',
      '',
      '    return check',
    ],
    advise: [
      'def advise(test, message: str):',
      '    def check(value):',
      '        if not test(value):',
      '            warnings.warn(f"{value!r} {message}", stacklevel=2)',
      '',
      '    return check',
    ],
    Whole: [
      'class Whole(fields.Integer):',
      '    """Refuses a fraction, which fields.Integer would cut off."""',
      '',
      '    def _deserialize(self, value, *args, **kwargs):',
      '        if isinstance(value, float) and not value.is_integer():',
      '            raise self.make_error("invalid")',
      '        return super()._deserialize(value, *args, **kwargs)',
    ],
    digits: [
      'def digits(precision: int, scale: int):',
      '    """Refuses a decimal that does not fit, which `places` would round."""',
      '',
      '    def fits(value):',
      '        top, bottom = value.as_integer_ratio()',
      '        return 10**scale % bottom == 0 and abs(top) < bottom * 10 ** (precision - scale)',
      '',
      '    return require(fits, f"must fit decimal({precision}, {scale})")',
    ],
    UtcDateTime: [
      'class UtcDateTime(fields.AwareDateTime):',
      '    def __init__(self, **kwargs):',
      '        super().__init__(default_timezone=dt.UTC, **kwargs)',
      '',
      '    def _deserialize(self, *args, **kwargs):',
      '        return super()._deserialize(*args, **kwargs).astimezone(dt.UTC)',
    ],
    Base64: [
      'class Base64(fields.Field[bytes]):',
      '    def _serialize(self, value, *args, **kwargs):',
      '        return None if value is None else base64.b64encode(value).decode()',
      '',
      '    def _deserialize(self, value, *args, **kwargs):',
      '        try:',
      '            return base64.b64decode(value, validate=True)',
      '        except (TypeError, ValueError) as error:',
      '            raise ValidationError("Not valid base64.") from error',
    ],
  },
};

/** A field or a method may not hide what `Schema` has. */
export const isSchemaMember = (name: string): boolean =>
  /^(Meta|OPTIONS_CLASS|TYPE_MAPPING|dict_class|dumps?|error_messages|from_dict|get_attribute|handle_error|loads?|on_bind_field|opts|prepare|set_class)$/.test(
    name,
  );
