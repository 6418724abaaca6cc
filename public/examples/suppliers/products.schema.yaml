# The target. Each supplier's schema extends it, and adds only a mapping.
version: 1
name: products
columns:
  - name: sku
    type: string
    unique: true
    checks:
      - { check: str_fullmatch, pattern: 'SK-\d{4}' }
  - { name: name, type: string }
  - name: category
    type: string
    checks:
      - { check: isin, values: [fasteners, tools, paint, garden] }
  - name: price
    type: decimal
    precision: 8
    scale: 2
    description: In euros.
    checks:
      - { check: greater_than, value: 0 }
  - { name: in_stock, type: boolean }
  - { name: updated_on, type: date }
  - { name: supplier, type: string }
