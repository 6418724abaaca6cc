# A month of invented orders, some of them faulty.
# Change anything, here or in the forms: every row is checked again at once.
version: 1
name: orders
strict: true # a column that is not listed here is a problem
columns:
  - name: order_id
    type: int64
    unique: true
  - name: email
    type: string
    checks:
      - { check: str_format, format: email }
  - name: country
    type: string
    checks:
      - { check: isin, values: [US, DE, FR, IT, ES, MX, FI, KR] }
  # Text, not a number, so that 01067 keeps its zero.
  - name: zip
    type: string
    checks:
      - { check: str_length, min: 5, max: 5 }
  - name: status
    type: string
    checks:
      - { check: isin, values: [placed, paid, shipped, returned, cancelled] }
  - name: quantity
    type: int64
    checks:
      - { check: in_range, min: 1, max: 50 }
  # Money is exact: 1.239 would fail, not be rounded.
  - name: unit_price
    type: decimal
    precision: 10
    scale: 2
    checks:
      - { check: greater_than, value: 0 }
  - name: discount
    type: float64
    nullable: true
    checks:
      - { check: in_range, min: 0, max: 0.5 }
  - name: ordered_on
    type: date
  - name: shipped_at
    type: timestamp
    nullable: true # empty until the order leaves
  - name: is_gift
    type: boolean
checks:
  # A warning is reported, and rejects no row.
  - check: expr
    name: ships after order
    expr: shipped_at >= ordered_on
    severity: warning
