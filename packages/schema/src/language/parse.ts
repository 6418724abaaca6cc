import type { Comparison } from '../expression/compare.ts';
import { schemaLimits } from '../limits.ts';
import { SchemaError, type Span } from '../schema-error.ts';
import { quoted } from '../wording.ts';
import type { Arithmetic, PathStep, Syntax } from './syntax.ts';
import { keywords, type Token, tokenise } from './tokens.ts';

const comparisons: ReadonlyMap<string, Comparison> = new Map([
  ['=', 'equal'],
  ['==', 'equal'],
  ['<>', 'not_equal'],
  ['!=', 'not_equal'],
  ['<', 'less'],
  ['<=', 'less_or_equal'],
  ['>', 'greater'],
  ['>=', 'greater_or_equal'],
]);
const typedLiterals = ['date', 'time', 'timestamp', 'timestamptz', 'interval'];
const callsWithoutBrackets = new Map([
  ['current_date', 'today'],
  ['current_timestamp', 'now'],
]);

/** Recursive descent, with one method for each level of SQL's precedence, the loosest first. */
class Parser {
  readonly #tokens: readonly Token[];
  #position = 0;
  #depth = 0;

  constructor(source: string) {
    this.#tokens = tokenise(source);
  }

  whole(): Syntax {
    const expression = this.#expression();
    if (this.#next.kind !== 'end') this.#fail('an operator or the end');
    return expression;
  }

  get #next(): Token {
    return this.#tokens[Math.min(this.#position, this.#tokens.length - 1)] as Token;
  }

  #advance(): Token {
    const token = this.#next;
    this.#position += 1;
    return token;
  }

  /** Consumes the next token if it is one of these symbols or keywords. */
  #take<Text extends string>(...texts: Text[]): Text | undefined {
    const { kind, text } = this.#next;
    const found = kind === 'symbol' || kind === 'word' ? texts.find((one) => one === text.toLowerCase()) : undefined;
    if (found) this.#advance();
    return found;
  }

  #expect(text: string): void {
    if (!this.#take(text)) this.#fail(/\w/.test(text) ? text.toUpperCase() : quoted(text));
  }

  #fail(expected: string): never {
    const token = this.#next;
    if (token.kind === 'word' && token.text.toLowerCase() === 'select') {
      throw new SchemaError(
        'An expression cannot hold a subquery (SELECT). To look into another file, use foreign_key.',
        token,
      );
    }
    const found = token.kind === 'end' ? 'the expression ends' : `found ${quoted(token.text)}`;
    const spaced =
      token.kind === 'word' &&
      this.#tokens[this.#position - 1]?.kind === 'word' &&
      !keywords.has(token.text.toLowerCase());
    throw new SchemaError(
      `Expected ${expected}, but ${found}.${spaced ? ' A name with spaces goes in double quotes.' : ''}`,
      token,
    );
  }

  #since({ from }: Span): Span {
    return { from, to: this.#tokens[this.#position - 1]?.to ?? from };
  }

  #nested(parse: () => Syntax): Syntax {
    if (++this.#depth > schemaLimits.expressionDepth) {
      throw new SchemaError(
        `This expression is nested deeper than the limit of ${schemaLimits.expressionDepth}.`,
        this.#next,
      );
    }
    const result = parse();
    this.#depth -= 1;
    return result;
  }

  #series(kind: 'and' | 'or' | 'concat', joint: string, operand: () => Syntax): Syntax {
    const first = operand();
    const operands = [first];
    while (this.#take(joint)) operands.push(operand());
    return operands.length === 1 ? first : { kind, operands, ...this.#since(first) };
  }

  #expression(): Syntax {
    return this.#nested(() => this.#series('or', 'or', () => this.#series('and', 'and', () => this.#negation())));
  }

  #negation(): Syntax {
    const start = this.#next;
    if (!this.#take('not')) return this.#test(this.#comparison());
    return { kind: 'not', operand: this.#nested(() => this.#negation()), ...this.#since(start) };
  }

  #test(left: Syntax): Syntax {
    if (!this.#take('is')) return left;
    const negated = this.#take('not') !== undefined;
    const not = (operand: Syntax, wanted: boolean): Syntax =>
      wanted ? { kind: 'not', operand, ...this.#since(left) } : operand;
    if (this.#take('null')) return not({ kind: 'is_null', operand: left, ...this.#since(left) }, negated);
    const distinct = this.#take('distinct') !== undefined;
    if (distinct) this.#expect('from');
    else if (!/^(true|false)$/i.test(this.#next.text)) this.#fail('NULL, TRUE, FALSE or DISTINCT FROM');
    return not(
      { kind: 'compare', operator: 'same', left, right: this.#text(), ...this.#since(left) },
      negated !== distinct,
    );
  }

  #comparison(): Syntax {
    const left = this.#text();
    const compare = (operator: Comparison): Syntax => ({
      kind: 'compare',
      operator,
      left,
      right: this.#text(),
      ...this.#since(left),
    });
    const operator = comparisons.get(this.#take(...comparisons.keys()) ?? '');
    if (operator) return compare(operator);
    const negated = this.#take('not');
    const keyword = this.#take('in', 'between', 'like', 'ilike');
    if (!keyword) return negated ? this.#fail('IN, BETWEEN or LIKE') : left;
    let test: Syntax;
    if (keyword === 'between') {
      const lower = compare('greater_or_equal');
      this.#expect('and');
      test = { kind: 'and', operands: [lower, compare('less_or_equal')], ...this.#since(left) };
    } else if (keyword === 'in') {
      const start = this.#next;
      const options = this.#take('(') ? this.#list(start, ')') : this.#postfix();
      test = { kind: 'in', operand: left, options, ...this.#since(left) };
    } else {
      test = {
        kind: 'like',
        operand: left,
        pattern: this.#text(),
        ignoreCase: keyword === 'ilike',
        ...this.#since(left),
      };
    }
    return negated ? { kind: 'not', operand: test, ...this.#since(left) } : test;
  }

  #text(): Syntax {
    const product = (): Syntax => this.#arithmetic(['*', '/', '%'], () => this.#signed());
    return this.#series('concat', '||', () => this.#arithmetic(['+', '-'], product));
  }

  #arithmetic(operators: Arithmetic[], operand: () => Syntax): Syntax {
    let left = operand();
    for (let operator = this.#take(...operators); operator; operator = this.#take(...operators)) {
      left = { kind: 'arithmetic', operator, left, right: operand(), ...this.#since(left) };
    }
    return left;
  }

  #signed(): Syntax {
    const start = this.#next;
    const sign = this.#take('-', '+');
    if (!sign) return this.#postfix();
    const operand = this.#nested(() => this.#signed());
    if (sign === '+') return operand;
    const isPositive = operand.kind === 'number' && !operand.text.startsWith('-');
    return isPositive
      ? { ...operand, text: `-${operand.text}`, from: start.from }
      : { kind: 'negate', operand, ...this.#since(start) };
  }

  #postfix(): Syntax {
    const root = this.#primary();
    const steps: (PathStep & Span)[] = [];
    for (let start = this.#next; this.#take('.', '['); start = this.#next) {
      steps.push({ ...(start.text === '.' ? { key: this.#key() } : this.#subscript()), ...this.#since(start) });
    }
    let result: Syntax = steps.length > 0 ? { kind: 'path', root, steps, ...this.#since(root) } : root;
    while (this.#take('::'))
      result = { kind: 'cast', operand: result, ...this.#type(), lenient: false, ...this.#since(root) };
    return result;
  }

  #key(): string {
    return this.#next.kind === 'word' || this.#next.kind === 'name' ? this.#advance().text : this.#fail('a name');
  }

  #subscript(): PathStep {
    const star = this.#take('*');
    if (this.#take(']')) return { each: true };
    if (star) this.#fail('"]"');
    const isKey = this.#next.kind === 'text' || this.#next.kind === 'name';
    const step = isKey ? { key: this.#advance().text } : { index: (this.#take('-') ? -1 : 1) * this.#whole() };
    this.#expect(']');
    return step;
  }

  #whole(): number {
    const { kind, text } = this.#next;
    return kind === 'number' && /^\d{1,9}$/.test(text) ? Number(this.#advance().text) : this.#fail('a whole number');
  }

  #type(): { type: string; sizes: number[] } {
    const type = this.#next.kind === 'word' ? this.#advance().text.toLowerCase() : this.#fail('a type');
    if (type === 'double') this.#take('precision');
    const sizes: number[] = [];
    if (!this.#take('(')) return { type, sizes };
    do sizes.push(this.#whole());
    while (this.#take(','));
    this.#expect(')');
    return { type, sizes };
  }

  #items(close: string): Syntax[] {
    const items: Syntax[] = [];
    if (this.#take(close)) return items;
    do items.push(this.#expression());
    while (this.#take(','));
    this.#expect(close);
    return items;
  }

  #list(start: Span, close: string): Syntax {
    return { kind: 'list', operands: this.#items(close), ...this.#since(start) };
  }

  #primary(): Syntax {
    const { kind, text, ...span } = this.#next;
    if (this.#take('[')) return this.#list(span, ']');
    if (this.#take('(')) {
      const inner = this.#expression();
      this.#expect(')');
      return { ...inner, ...this.#since(span) };
    }
    if (this.#take('case')) return this.#case(span);
    const constant = this.#take('null', 'true', 'false');
    if (constant) return { kind: 'constant', value: constant === 'null' ? null : constant === 'true', ...span };
    if (kind === 'symbol' || kind === 'end' || (kind === 'word' && keywords.has(text.toLowerCase())))
      this.#fail('a value');
    this.#advance();
    if (kind === 'number' || kind === 'text') return { kind, text, ...span };
    return kind === 'word' ? this.#afterWord(text, span) : { kind, name: text, ...span };
  }

  #afterWord(word: string, span: Span): Syntax {
    const lower = word.toLowerCase();
    const { kind } = this.#next;
    if (typedLiterals.includes(lower) && (kind === 'text' || (lower === 'interval' && kind === 'number'))) {
      const { text } = this.#advance();
      const unit = lower === 'interval' && /^[-\d.]+$/.test(text) ? ` ${this.#key()}` : '';
      return { kind: 'typed', type: lower, text: text + unit, ...this.#since(span) };
    }
    if (!this.#take('(')) {
      const name = callsWithoutBrackets.get(lower);
      return name ? { kind: 'call', name, args: [], distinct: false, ...span } : { kind: 'name', name: word, ...span };
    }
    if (lower === 'cast' || lower === 'try_cast') {
      const operand = this.#expression();
      this.#expect('as');
      const type = this.#type();
      this.#expect(')');
      return { kind: 'cast', operand, ...type, lenient: lower === 'try_cast', ...this.#since(span) };
    }
    const isExtract = lower === 'extract' && this.#tokens[this.#position + 1]?.text.toLowerCase() === 'from';
    const name = isExtract ? this.#key() : word;
    if (isExtract) this.#expect('from');
    const distinct = this.#take('distinct') !== undefined;
    if (lower === 'count') this.#take('*');
    return { kind: 'call', name, args: this.#items(')'), distinct, ...this.#since(span) };
  }

  #case(start: Span): Syntax {
    const hasSubject = !this.#take('when');
    const subject = hasSubject ? this.#expression() : undefined;
    if (hasSubject) this.#expect('when');
    const branches: [Syntax, Syntax][] = [];
    do {
      const right = this.#expression();
      this.#expect('then');
      const condition: Syntax = subject
        ? { kind: 'compare', operator: 'equal', left: subject, right, from: right.from, to: right.to }
        : right;
      branches.push([condition, this.#expression()]);
    } while (this.#take('when'));
    const otherwise = this.#take('else') ? this.#expression() : undefined;
    this.#expect('end');
    return { kind: 'case', branches, otherwise, ...this.#since(start) };
  }
}

/** Throws a `SchemaError` with the span of the error in the text. */
export function parseExpression(source: string): Syntax {
  if (source.trim() === '') throw new SchemaError('The expression is empty.');
  return new Parser(source).whole();
}
