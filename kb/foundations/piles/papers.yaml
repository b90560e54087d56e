# Two papers on driven groups. They only advise: no check or size depends on them.

facts:
  variant.group_gain: {design: true, unit: "%", label: {en: gain in capacity in a group, uk: приріст несучої здатності палі в кущі}}
  variant.group_saving: {design: true, unit: pcs, label: {en: piles that the gain could save under a support, uk: можлива економія паль під опорою}}
  variant.driving_work_growth: {design: true, unit: "%", label: {en: growth in the work of driving the last pile, uk: приріст роботи занурення останньої палі}}
  variant.driving_shift_mm: {design: true, unit: mm, label: {en: shift of the soil at the next pile, uk: зміщення ґрунту біля сусідньої палі}}

rules:
  - id: pile.group-effects
    when: {variant.foundation: driven_pile, building.columns: true}
    then: {demand: [group_advice]}
    source: {doc: paper_group, basis: paper}
    because:
      en: The effects of driving piles in a group are estimated, as advice.
      uk: Для довідки оцінено взаємний вплив забивних паль у кущі.
    examples:
      fires: {variant.foundation: driven_pile, building.columns: true}
      holds: {building.columns: false}

  - id: pile.group-gain
    when: {variant.group_gain: {above: 0}, variant.group_saving: {at_most: 0}}
    then: advise
    source: {doc: paper_group, basis: paper}
    because:
      en: A paper on model groups suggests up to {variant.group_gain:.0f} % more capacity in a group, which with its reliability factor by pile count saves no pile here. Its formula is a reconstruction, and the design takes no credit for it.
      uk: За статтею про моделі кущів несуча здатність палі в кущі може бути вищою до {variant.group_gain:.0f} %, що з коефіцієнтом надійності за кількістю паль тут не дає економії. Формулу статті реконструйовано, і в розрахунку її не враховано.
    examples:
      fires: {variant.group_gain: 10, variant.group_saving: 0}
      holds: [{variant.group_gain: 0}, {variant.group_saving: 1}]

  - id: pile.group-saving
    when: {variant.group_gain: {above: 0}, variant.group_saving: {above: 0}}
    then: advise
    source: {doc: paper_group, basis: paper}
    because:
      en: A paper on model groups suggests up to {variant.group_gain:.0f} % more capacity in a group, which could save up to {variant.group_saving} {variant.group_saving|pile|piles} under a support if a group test confirmed it. Its formula is a reconstruction, and the design takes no credit for it.
      uk: За статтею про моделі кущів несуча здатність палі в кущі може бути вищою до {variant.group_gain:.0f} %; якщо це підтвердить випробування куща, під опорою можна заощадити до {variant.group_saving} {variant.group_saving|палі|паль|паль}. Формулу статті реконструйовано, і в розрахунку її не враховано.
    examples:
      fires: {variant.group_gain: 10, variant.group_saving: 1}
      holds: {variant.group_saving: 0}

  - id: pile.last-piles-drive-harder
    when: {variant.driving_work_growth: {above: 0}, variant.driving_shift_mm: {above: 0}}
    then: advise
    source: {doc: paper_driving, basis: paper}
    because:
      en: By a paper's reconstructed formula, the last pile of a group needs about {variant.driving_work_growth:.0f} % more work to push the soil aside; in that paper's soil each pile shifts the ground at its neighbour by about {variant.driving_shift_mm:.0f} mm. Drive from the centre outwards.
      uk: За реконструйованою формулою статті остання паля куща потребує приблизно на {variant.driving_work_growth:.0f} % більше роботи на витіснення ґрунту; у ґрунті зі статті кожна паля зміщує його біля сусідньої приблизно на {variant.driving_shift_mm:.0f} мм. Забивайте палі від центру до країв.
    examples:
      fires: {variant.driving_work_growth: 19, variant.driving_shift_mm: 11}
      holds: {variant.driving_work_growth: 0}

calculators:
  group_advice:
    name: {en: "Effects of a group, as advice", uk: "Взаємний вплив паль у кущі, для довідки"}
    stage: settlement
    run: foundations.piles.papers:advice
    source: {doc: paper_group, basis: paper}

formulas:
  group_surcharge:
    name: {en: "Surcharge at the toes from friction (reconstructed; advice)", uk: "Привантаження в рівні вістер від сил тертя (реконструкція, для довідки)"}
    symbol: p
    unit: kPa
    expression: F_f/(s**2 - A)
    units: {F_f: kN, s: m, A: m2}
    source: &group {doc: paper_group, basis: paper}
  group_depth:
    name: {en: "Equivalent depth of the toe, up to the table's end (advice)", uk: "Умовна глибина вістря в межах таблиці (для довідки)"}
    symbol: d
    unit: m
    expression: min(z + p*L/sigma_zg, z_max)
    units: {z: m, p: kPa, L: m, sigma_zg: kPa, z_max: m}
    source: *group
  group_gain:
    name: {en: "Capacity in a group over that alone, up to the model tests (advice)", uk: "Відношення несучої здатності в кущі до одиночної, не більше виміряного на моделях (для довідки)"}
    symbol: eta
    expression: min((R_g*A + F_f)/(R*A + F_f), eta_max)
    units: {R_g: kPa, R: kPa, A: m2, F_f: kN}
    source: *group
  driving_work_factor:
    name: {en: "Factor on the work of driving the last pile (reconstructed; advice)", uk: "Коефіцієнт до роботи занурення останньої палі (реконструкція, для довідки)"}
    symbol: K_y
    units: {r_y: m, s: m}
    source: {doc: paper_driving, basis: paper}
