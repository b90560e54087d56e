# Ground that sinks or rises under one support, and what a structure that is designed for it tolerates.

facts:
  variant.local_slope: {design: true, label: {en: "unevenness with the local movement", uk: "нерівномірність з урахуванням місцевих деформацій"}}
  variant.local_excess: {design: true, label: {en: "that unevenness over the limit of annex И", uk: "відношення цієї нерівномірності до граничної за додатком И"}}
  variant.leans: {type: flag, design: true, label: {en: "the foundation tilts as a whole", uk: "фундамент крениться як ціле"}}
  building.protected_differential_data: {type: word, words: [given, none, missing], label: {en: "differential settlement of the protected structure", uk: "гранична різниця осідань захищеної споруди"}}
  building.protected_tilt_data: {type: word, words: [given, none, missing], label: {en: "tilt of the protected structure", uk: "граничний крен захищеної споруди"}}

calculators:
  local_movement:
    name: {en: "Unevenness with the local movement", uk: "Нерівномірність з урахуванням місцевих деформацій"}
    stage: unevenness
    run: conditions.local_movement:local_movement
    source: {doc: dbn, clause: "7.9.3, 7.9.4", basis: practice}

checks:
  local_movement:
    name: {en: "Unevenness with the local movement", uk: "Нерівномірність з урахуванням місцевих деформацій"}
    unit: ""
    source: {doc: dbn, clause: "7.9.3, 7.9.4", basis: practice}
    failure:
      en: "{attempt}: the ground may move {moved_cm:.1f} cm under it alone, an unevenness of {value:.4f}; even with its protection the structure tolerates {limit}."
      uk: "{attempt}: основа лише під ним може зміститися на {moved_cm:.1f} см; нерівномірність {value:.4f} перевищує граничну для захищеної споруди {limit}."

formulas:
  local_movement:
    name: {en: "Unevenness with the local movement", uk: "Нерівномірність з урахуванням місцевих деформацій"}
    symbol: delta
    expression: delta_0 + s/(100*L) + i_g
    units: {s: cm, L: m}
    source: {doc: dbn, clause: "7.6.5", basis: practice}

rules:
  - id: variant.designed-for-movement
    when: {variant.local_excess: {above: 1}}
    then: {measures: [design_for_movement]}
    source: {doc: dbn, clause: "7.9.3, 7.9.4", basis: norm}
    because:
      en: "With the local movement of the ground the unevenness is {variant.local_slope:.4f}, {variant.local_excess:.2f} times what annex И allows a structure that is not designed for it."
      uk: "З урахуванням місцевих деформацій основи нерівномірність становить {variant.local_slope:.4f} — у {variant.local_excess:.2f} раза більше, ніж додаток И дозволяє для споруди, не розрахованої на неї."
    examples:
      fires: {variant.local_excess: 1.01}
      holds: [{variant.local_excess: 1}]

  - id: variant.levelled-after-movement
    when: {variant.local_excess: {above: 1}, variant.leans: true}
    then: {measures: [levelling]}
    source: {doc: dbn, clause: "7.9.2, 11.2.1", basis: practice}
    because:
      en: "A tilt of {variant.local_slope:.4f} is more than is tolerated in service, so it must be possible to level the structure."
      uk: "Крен {variant.local_slope:.4f} більший за допустимий в експлуатації, тому слід передбачити вирівнювання споруди."
    examples:
      fires: {variant.local_excess: 1.01, variant.leans: true}
      holds: [{variant.leans: false}, {variant.local_excess: 1}]

  - id: variant.protection-assumed
    when: {variant.local_excess: {above: 1}, variant.leans: false, building.protected_differential_data: missing}
    then: {assume: building.protected_differential}
    source: {basis: practice}
    because:
      en: "A structure that is designed for uneven movement is assumed to tolerate three times the usual differential settlement."
      uk: "Прийнято, що споруда, розрахована на нерівномірні деформації, витримує втричі більшу за звичайну різницю осідань."
    examples:
      fires: {variant.local_excess: 1.01, variant.leans: false, building.protected_differential_data: missing}
      holds: [{building.protected_differential_data: given}]

  - id: variant.protected-tilt-assumed
    when: {variant.local_excess: {above: 1}, variant.leans: true, building.protected_tilt_data: missing}
    then: {assume: building.protected_tilt}
    source: {basis: practice}
    because:
      en: "A building that can be levelled is assumed to tolerate three times the usual tilt."
      uk: "Прийнято, що будівля, яку можна вирівняти, витримує втричі більший за звичайний крен."
    examples:
      fires: {variant.local_excess: 1.01, variant.leans: true, building.protected_tilt_data: missing}
      holds: [{building.protected_tilt_data: given}]

messages:
  need.protected_differential:
    en: "State the differential settlement that the protected structure tolerates: it is {value:.4f}, against an assumed {limit}."
    uk: "Задайте різницю осідань, яку витримує захищена споруда: розрахункова {value:.4f} перевищує умовно прийняту граничну {limit}."
  need.protected_tilt:
    en: "State the tilt that the protected structure tolerates until it is levelled: it is {value:.4f}, against an assumed {limit}."
    uk: "Задайте крен, який захищена споруда витримує до вирівнювання: він становитиме {value:.4f}, а граничний {limit} лише прийнято."
