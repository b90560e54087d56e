# An office's own rules. Try them: osnova consult examples/loess.yaml --rules examples/own_rules
format: 1

measures:
  base_inspection:
    name:
      en: Inspection of the open pit by the office's geologist
      uk: Огляд відкритого котловану геологом організації
    cost: {excavation_m3: 0.02}     # for each m² of the building's plan

rules:
  - id: office.shallow-tamping
    when: {variant.treatment: heavy_tamping, variant.treated_m: {above: 1.5}}
    then: reject
    source: {basis: practice, clause: "OS-4, 2.1"}
    because:
      en: Our tamper compacts 1.5 m at most, and {variant.treated_m} m would be needed.
      uk: Наша трамбівка ущільнює щонайбільше 1,5 м, а потрібно {variant.treated_m} м.
    examples:
      fires: {variant.treatment: heavy_tamping, variant.treated_m: 1.6}
      holds: [{variant.treated_m: 1.5}, {variant.treatment: soil_cushion}]

  - id: office.no-rammed-pits
    when: {variant.rammed: true}
    then: reject
    source: {basis: practice, clause: "OS-4, 2.2"}
    because:
      en: No contractor in our region has a rig for ramming pits.
      uk: Жоден підрядник у нашому регіоні не має установки для витрамбовування котлованів.
    examples:
      fires: {variant.rammed: true}
      holds: {variant.rammed: false}

  - id: office.inspect-loess
    when: {hazard.collapsible: true, variant.suits_supports: true}
    then: {measures: [base_inspection]}
    source: {basis: practice, clause: "OS-4, 3.1"}
    because:
      en: On collapsible soil our geologist signs off every pit.
      uk: На просадочних ґрунтах кожен котлован приймає наш геолог.
    examples:
      fires: {hazard.collapsible: true, variant.suits_supports: true}
      holds: {hazard.collapsible: false}
