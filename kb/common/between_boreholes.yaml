# What may lie between boreholes that differ.

facts:
  variant.weak_bed_crosses: {type: flag, design: true, label: {en: "a weak bed is above this level in one borehole and below it in another", uk: "слабкий шар в одній свердловині вище цього рівня, а в іншій нижче"}}
  variant.transition_m: {design: true, unit: m, label: {en: "length that the difference between boreholes needs", uk: "довжина, потрібна для різниці осідань між свердловинами"}}
  variant.transition_bays: {design: true, label: {en: "that length in bays", uk: "ця довжина в кроках опор"}}
  variant.settlement_contrast: {design: true, label: {en: "ratio of the settlements in two boreholes", uk: "відношення осідань у двох свердловинах"}}

rules:
  - id: variant.weak-bed-between-boreholes
    when: {variant.weak_bed_crosses: true, variant.slab: false}
    then:
      verdict: undecided
      ask: &borehole_between
        field: site.boreholes
        text:
          en: Sink a borehole between those that differ most.
          uk: Пробуріть свердловину між тими, що найбільше різняться.
    source: {doc: dbn, clause: "7.5.1, 8.5.2.9", basis: practice}
    because:
      en: A weak bed lies above {variant.level_m} m in one borehole and below it in another, so some supports between them would bear on it.
      uk: В одній свердловині слабкий шар залягає вище {variant.level_m} м, а в іншій нижче, тому частина опор між ними спиралася б на нього.
    examples:
      fires: {variant.weak_bed_crosses: true, variant.slab: false}
      holds: [{variant.weak_bed_crosses: false}, {variant.slab: true}]

  - id: variant.gradual-between-boreholes
    when: {variant.transition_bays: {above: 1}}
    then: advise
    source: {doc: dbn, clause: "7.6.5", basis: practice}
    because:
      en: Settlement is taken to change evenly between the boreholes. Its difference is within the limit only if it builds up over {variant.transition_m:.0f} m or more; confirm that by a borehole between them.
      uk: Прийнято, що між свердловинами осідання змінюється рівномірно. Його різниця допустима, лише якщо наростає на довжині не менше {variant.transition_m:.0f} м; підтвердьте це проміжною свердловиною.
    examples: {fires: {variant.transition_bays: 1.1}, holds: {variant.transition_bays: 1}}

  - id: variant.abrupt-between-boreholes
    when: {variant.transition_bays: {above: 2}, variant.settlement_contrast: {above: 2}}
    then: {verdict: undecided, ask: *borehole_between}
    source: {doc: dbn, clause: "7.6.5", basis: practice}
    because:
      en: It settles {variant.settlement_contrast:.1f} times as much in one borehole as in another. Over a dipping firm bed most of that arises within a bay or two, and it needs {variant.transition_m:.0f} m.
      uk: В одній свердловині осідання у {variant.settlement_contrast:.1f} раза більше, ніж в іншій. Над похилим міцним шаром майже вся різниця виникає в межах одного-двох кроків опор, а потрібно {variant.transition_m:.0f} м.
    examples:
      fires: {variant.transition_bays: 2.1, variant.settlement_contrast: 2.1}
      holds: [{variant.transition_bays: 2}, {variant.settlement_contrast: 2}]
