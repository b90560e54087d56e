# The concrete of a foundation: its height, and whether it fits.

calculators:
  covers:
    name: {en: "Size under the support", uk: "Розмір під опорою"}
    stage: geometry
    situation: service
    run: foundations.common.fit:covers
    source: {basis: practice}
  body:
    name: {en: "Height of the foundation", uk: "Висота фундаменту"}
    stage: body
    situation: service
    run: foundations.common.fit:body
    source: {doc: dbn, clause: "8.1.6, 8.1.29", basis: practice}
  fit:
    name: {en: "Room between foundations", uk: "Місце між фундаментами"}
    stage: fit
    situation: service
    run: foundations.common.fit:between_neighbours
    source: {basis: practice}
  slab_bending:
    name: {en: "Bending of the whole slab", uk: "Загальний згин плити"}
    stage: unevenness
    run: foundations.common.flexure:whole_slab
    source: {doc: dbn, clause: "8.1.18", basis: practice}

checks:
  section_punching:
    name: {en: "Punching", uk: "Продавлювання"}
    unit: "kN"
    fitted: true
    source: {doc: dbn, clause: "8.1.6, 8.1.29", basis: norm}
    failure:
      en: "{attempt}: the punching force is {value:.0f} kN, and the thickest practical section resists {limit:.0f} kN."
      uk: "{attempt}: продавлювальна сила {value:.0f} кН, а найтовщий доцільний переріз сприймає {limit:.0f} кН."
  section_shear:
    name: {en: "Shear in the section", uk: "Поперечна сила в перерізі"}
    unit: "kN"
    fitted: true
    source: {doc: dbn, clause: "8.1.6", basis: practice}
    failure:
      en: "{attempt}: the shear force is {value:.0f} kN, and the thickest practical section resists {limit:.0f} kN."
      uk: "{attempt}: поперечна сила {value:.0f} кН, а найтовщий доцільний переріз сприймає {limit:.0f} кН."
  section_bending:
    name: {en: "Bending of the section", uk: "Згин перерізу"}
    unit: "kN·m"
    fitted: true
    source: {doc: dbn, clause: "8.1.6", basis: practice}
    failure:
      en: "{attempt}: the moment is {value:.0f} kN·m, and the thickest practical section resists {limit:.0f} kN·m."
      uk: "{attempt}: момент {value:.0f} кН·м, а найтовщий доцільний переріз сприймає {limit:.0f} кН·м."
  body_height:
    name: {en: "Height under the floor", uk: "Висота під підлогою"}
    unit: "m"
    fitted: true
    source: {doc: dbn, clause: "7.5.1, 8.1.6", basis: practice}
    failure:
      en: "{attempt}: it needs a height of {value:.2f} m, and there is {limit:.2f} m from the floor to its underside."
      uk: "{attempt}: потрібна висота {value:.2f} м, а від підлоги до низу фундаменту лише {limit:.2f} м."
  covers:
    name: {en: "Size under the support", uk: "Розмір під опорою"}
    unit: "m"
    fitted: true
    source: {basis: practice}
    failure:
      en: "{attempt}: what stands on it is {value:.2f} m across, and it is only {limit:.2f} m."
      uk: "{attempt}: конструкція над ним має розмір {value:.2f} м, а сам він — лише {limit:.2f} м."
  fit:
    name: {en: "Room between foundations", uk: "Місце між фундаментами"}
    unit: "m"
    fitted: true
    source: {basis: practice}
    failure:
      en: "{attempt}: it runs into the next foundation ({other}): they need {value:.2f} m between axes and have {limit:.2f} m."
      uk: "{attempt}: він накладається на сусідній фундамент ({other}): між осями потрібно {value:.2f} м, а є {limit:.2f} м."
  slab_bending:
    name: {en: "Bending of the whole slab", uk: "Загальний згин плити"}
    unit: "kN·m"
    fitted: true
    source: {doc: dbn, clause: "8.1.18", basis: practice}
    failure:
      en: "{attempt}: the slab bends under {value:.0f} kN·m per metre, and with ordinary reinforcement resists {limit:.0f}."
      uk: "{attempt}: згинальний момент у плиті {value:.0f} кН·м на метр, а за звичайного армування вона сприймає {limit:.0f}."

formulas:
  punching_resistance:
    name: {en: "Resistance to punching", uk: "Опір продавлюванню"}
    symbol: F_u
    unit: kN
    expression: k*R_bt*u_m*h_0
    units: {R_bt: kPa, u_m: m, h_0: m}
    source: {doc: manual_a, clause: "4.40", basis: textbook}
  shear_resistance:
    name: {en: "Resistance to shear", uk: "Опір поперечній силі"}
    symbol: Q_u
    unit: kN
    expression: k*R_bt*b*h_0
    units: {R_bt: kPa, b: m, h_0: m}
    source: {basis: practice}
  bending_resistance:
    name: {en: "Resistance to bending with ordinary reinforcement", uk: "Опір згину за звичайного армування"}
    symbol: M_u
    unit: kN·m
    expression: k*f*b*h_0**2
    units: {f: kPa, b: m, h_0: m}
    source: {basis: practice}

rules:
  - id: variant.body
    when: {variant.suits_supports: true}
    then: {demand: [covers, body, fit]}
    source: {doc: dbn, clause: "8.1.6", basis: practice}
    because:
      en: "A foundation is made high enough for its own strength, and must fit under the floor and between its neighbours."
      uk: "Висоту фундаменту призначають за його міцністю; він має вміститися під підлогою і між сусідніми фундаментами."
    examples:
      fires: {variant.suits_supports: true}
      holds: [{variant.suits_supports: false}]

  - id: variant.slab-bends
    when: {variant.slab: true}
    then: {demand: [slab_bending]}
    source: {doc: dbn, clause: "8.1.18", basis: practice}
    because:
      en: "Unless the building is a rigid box, its slab is worked as a plate on the ground."
      uk: "Якщо будівля не є жорсткою коробкою, плиту розраховують як пластину на ґрунтовій основі."
    examples:
      fires: {variant.slab: true}
      holds: [{variant.slab: false}]

  - id: shallow.step-between-bases
    when: {variant.step_excess_m: {above: 0}}
    then: reject
    source: {doc: dbn, clause: "Г.3", basis: norm}
    because:
      en: The step between neighbouring bases is {variant.step_excess_m:.2f} m more than formula (Г.2) allows.
      uk: Перепад позначок сусідніх підошов на {variant.step_excess_m:.2f} м більший за допустимий за формулою (Г.2).
    examples: {fires: {variant.step_excess_m: 0.01}, holds: {variant.step_excess_m: 0}}

messages:
  assume.stiff_walls:
    en: "The walls act together as a stiff box, so differences of settlement along them are taken over at least {value} m."
    uk: "Стіни працюють як жорстка коробка, тому різницю осідань уздовж них віднесено до довжини щонайменше {value} м."

facts:
  variant.step_excess_m: {design: true, unit: m, label: {en: "excess of the step between neighbouring bases", uk: "перевищення допустимого перепаду між сусідніми підошвами"}}
