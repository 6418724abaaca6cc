version: 1
name: supplier-a
extends: products.schema.yaml
mapping:
  fields:
    - to: sku
      from: Item No
      transforms:
        - { transform: upper }
    - { to: name, from: Description }
    - to: category
      from: Category
      transforms:
        - { transform: lower }
    - to: price
      from: Unit Price
      transforms:
        - { transform: replace, pattern: € }
        - { transform: to_number, group_mark: "," }
    - to: in_stock
      from: In Stock
      transforms:
        - { transform: to_bool }
    - to: updated_on
      from: Last Updated
      transforms:
        - { transform: to_timestamp, format: "%m/%d/%Y" }
    - { to: supplier, value: A }
