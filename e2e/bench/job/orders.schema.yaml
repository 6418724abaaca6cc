version: 1
name: orders
columns:
  - name: order_id
    type: int64
    unique: true
    checks:
      - { check: greater_than, value: 0 }
  - name: customer_id
    type: int32
    checks:
      - { check: in_range, min: 1, max: 500000 }
  - name: email
    type: string
    checks:
      - { check: str_fullmatch, pattern: '[a-z0-9.]+@[a-z]+\.[a-z]+' }
      - { check: str_length, min: 6, max: 40 }
  - name: sku
    type: string
    checks:
      - { check: str_fullmatch, pattern: "[A-Z]{3}-[0-9]{4}" }
  - name: country
    type: string
    checks:
      - { check: isin, values: [DE, FR, GB, JP, US, BR] }
  - name: status
    type: string
    checks:
      - { check: isin, values: [new, paid, shipped, returned] }
  - name: quantity
    type: int32
    checks:
      - { check: in_range, min: 1, max: 100 }
  - name: price
    type: decimal
    precision: 10
    scale: 2
    checks:
      - { check: greater_than, value: 0 }
      - { check: less_than_or_equal_to, value: 1000 }
  - name: discount
    type: float64
    nullable: true
    checks:
      - { check: in_range, min: 0, max: 0.5 }
  - name: gift
    type: boolean
  - name: ordered_on
    type: date
    checks:
      - { check: greater_than_or_equal_to, value: 2020-01-01 }
  - name: shipped_at
    type: timestamp
    nullable: true
checks:
  - { check: expr, name: ships after order, expr: shipped_at >= ordered_on }
