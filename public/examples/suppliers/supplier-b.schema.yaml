version: 1
name: supplier-b
extends: products.schema.yaml
mapping:
  fields:
    - to: sku
      expr: concat('SK-', "Artikelnr.")
    - { to: name, from: Bezeichnung }
    - to: category
      from: Warengruppe
      transforms:
        - transform: map_values
          values:
            - { from: Befestigung, to: fasteners }
            - { from: Werkzeug, to: tools }
            - { from: Farben, to: paint }
            - { from: Garten, to: garden }
    - to: price
      from: Preis (Cent)
      transforms:
        - { transform: scale, by: 0.01 }
    - to: in_stock
      from: Lieferbar
      transforms:
        - { transform: to_bool, true_values: [ja], false_values: [nein] }
    - to: updated_on
      from: Stand
      transforms:
        - { transform: to_timestamp, format: "%d.%m.%Y" }
    - { to: supplier, value: B }
