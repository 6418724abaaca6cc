# One row for each item sold, from a shop's nested events.
version: 1
name: sales
columns:
  - { name: event_id, type: string }
  - { name: sold_at, type: timestamptz }
  - { name: customer, type: string }
  - { name: newsletter, type: boolean }
  - { name: country, type: string }
  - { name: sku, type: string }
  - name: quantity
    type: int32
    checks:
      - { check: greater_than, value: 0 }
  - { name: total, type: decimal, precision: 10, scale: 2 }
mapping:
  steps:
    - { step: filter, expr: "type <> 'test'" }
    - { step: explode, path: items, as: item }
  fields:
    # event_id needs no field: it is matched by its name.
    - to: sold_at
      from: sent
      transforms:
        - { transform: to_timestamp, unit: ms }
    # A guest has no customer id.
    - { to: customer, from: [customer.id, customer.guest_id] }
    - to: newsletter
      from: customer.newsletter
      transforms:
        - { transform: to_bool }
    - { to: country, from: shop.country }
    - to: sku
      from: item.sku
      transforms:
        - { transform: upper }
    - { to: quantity, from: item.quantity }
    - { to: total, expr: item.price * item.quantity }
