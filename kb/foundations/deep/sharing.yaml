# How the piles under a slab share the load.

calculators:
  piles_under_column:
    name: {en: Room for the piles of each column, uk: Місце для паль кожної колони}
    stage: contact
    situation: service
    run: foundations.deep.sharing:room_under_columns
    source: {basis: practice}

checks:
  piles_under_column:
    name: {en: Piles in the bay of a column, uk: Палі у вантажній площі колони}
    unit: ""
    fitted: true
    source: {basis: practice}
    failure:
      en: "{attempt}: column {name} needs {value:.1f} piles, and its bay holds {limit:.1f} at the least spacing."
      uk: "{attempt}: колоні {name} потрібно {value:.1f} палі, а в її вантажній площі за найменшого кроку вміщується {limit:.1f}."

measures:
  piles_by_load:
    name: {en: Piles spaced in proportion to the loads over them, uk: Розстановка паль пропорційно навантаженням над ними}

rules:
  - id: piled_raft.piles-by-load
    when: {variant.family: pile, variant.slab: true, building.tower: false}
    then: {demand: [piles_under_column], measures: [piles_by_load], advise: true}
    source: {basis: practice}
    because:
      en: The count of piles holds when they stand closer under the heavier supports, so that all carry the same; an even grid would overload some.
      uk: Кількість паль дійсна, якщо під важчими опорами вони стоять густіше й навантажені однаково; за рівномірної сітки частина паль була б перевантажена.
    examples:
      fires: {variant.family: pile, variant.slab: true, building.tower: false}
      holds: [{variant.slab: false}, {building.tower: true}]
