# Frozen ground. The sources name the condition and give no method, so these rules are practice.

hazards:
  frozen:
    name: {en: Frozen ground, uk: Мерзлі ґрунти}
    classes:
      thawing: {en: will thaw, uk: що відтають}
      permafrost: {en: permafrost, uk: багаторічномерзлі}

facts:
  layer.frozen_data: {type: word, words: &data [given, none, missing], label: {en: frozen state, uk: мерзлий стан}}
  layer.frozen.permafrost: {type: flag, label: {en: permafrost, uk: багаторічна мерзлота}}
  layer.frozen.permafrost_data: {type: word, words: *data, label: {en: kind of frozen ground, uk: вид мерзлоти}}
  variant.thaw_cm: {design: true, unit: cm, label: {en: thaw settlement, uk: осідання при відтаванні}}
  variant.uneven_thaw: {design: true, label: {en: uneven thaw settlement over its limit, uk: відношення нерівномірності осідання при відтаванні до граничної}}

rules:
  - id: frozen.named
    when: {layer.frozen_data: given}
    then: {hazard: frozen, class: thawing}
    source: {basis: practice}
    because:
      en: “{layer.name}” is frozen, and settles if it thaws.
      uk: Шар «{layer.name}» мерзлий і осідає при відтаванні.
    examples: {fires: {layer.frozen_data: given}, holds: [{layer.frozen_data: none}, {layer.frozen_data: missing}]}

  - id: frozen.permafrost
    when: {layer.frozen.permafrost: true}
    then: {hazard: frozen, class: permafrost}
    source: {basis: practice}
    because:
      en: “{layer.name}” is permafrost.
      uk: Шар «{layer.name}» багаторічномерзлий.
    examples: {fires: {layer.frozen.permafrost: true}, holds: {layer.frozen.permafrost: false}}

  - id: frozen.too-deep-for-one-winter
    when: {layer.frozen.permafrost_data: missing, layer.bottom_m: {above: 2.5}}
    then:
      hazard: frozen
      class: permafrost
      ask:
        field: "{layer.field}.frozen.permafrost"
        text:
          en: Find whether “{layer.name}” is permafrost or was frozen artificially.
          uk: З’ясуйте, чи шар «{layer.name}» багаторічномерзлий, чи його заморожено штучно.
    source: {basis: practice}
    because:
      en: “{layer.name}” is frozen to {layer.bottom_m} m, deeper than a winter reaches, so it is taken as permafrost.
      uk: Шар «{layer.name}» мерзлий до глибини {layer.bottom_m} м, більшої за сезонне промерзання, тому його вважають багаторічномерзлим.
    examples: {fires: {layer.frozen.permafrost_data: missing, layer.bottom_m: 2.51}, holds: [{layer.bottom_m: 2.5}, {layer.frozen.permafrost_data: given}]}

  - id: frozen.specialist
    when: {hazard.frozen.class: permafrost}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Have a permafrost specialist forecast the ground's temperature and choose between keeping it frozen and letting it thaw.
          uk: Залучіть фахівця з мерзлотознавства для прогнозу температури ґрунтів і вибору між збереженням мерзлого стану та відтаванням.
    source: {basis: practice}
    because:
      en: A foundation on permafrost needs a thermal design that is not made here; the sizes shown ignore the ice.
      uk: Фундамент на багаторічномерзлих ґрунтах потребує теплотехнічного розрахунку, якого тут немає; наведені розміри не враховують льоду.
    examples: {fires: {hazard.frozen.class: permafrost}, holds: {hazard.frozen.class: thawing}}

  - id: frozen.thaws
    when: {hazard.frozen.class: thawing}
    then: {demand: [thaw_settlement, local_movement], assume: site.layers}
    source: {basis: practice}
    because:
      en: All the frozen soil is taken to thaw, and the strength and modulus entered for it to be those of thawed soil.
      uk: Прийнято, що весь мерзлий ґрунт відтане, а задані для нього міцність і модуль деформації відповідають талому стану.
    examples: {fires: {hazard.frozen.class: thawing}, holds: {hazard.frozen.class: permafrost}}

  - id: frozen.cannot-tamp
    when: {variant.family: shallow, variant.dynamic: true, variant.bearing_frozen: true}
    then: reject
    source: {basis: practice}
    because:
      en: Frozen soil cannot be compacted by blows.
      uk: Мерзлий ґрунт не ущільнюється трамбуванням.
    examples: {fires: {variant.family: shallow, variant.dynamic: true, variant.bearing_frozen: true}, holds: {variant.bearing_frozen: false}}

  - id: frozen.toe-in-thawing-soil
    when: {hazard.frozen.class: thawing, variant.family: pile, variant.below_frozen: true}
    then: reject
    source: {basis: practice}
    because:
      en: Piles must pass through the soil that will thaw, and at {variant.level_m} m some is still below the toes.
      uk: Палі мають прорізати ґрунт, що відтане, а на глибині {variant.level_m} м під вістрями він ще залишається.
    examples: {fires: {hazard.frozen.class: thawing, variant.family: pile, variant.below_frozen: true}, holds: {variant.below_frozen: false}}

  - id: frozen.pile-drag
    when: {hazard.frozen.class: thawing, variant.family: pile, variant.above_frozen: true}
    then: {demand: [thaw_drag]}
    source: {basis: practice}
    because:
      en: Thawing soil gives a pile no friction and hangs on it.
      uk: Ґрунт, що відтає, не дає опору на бічній поверхні палі й довантажує її.
    examples: {fires: {hazard.frozen.class: thawing, variant.family: pile, variant.above_frozen: true}, holds: {variant.above_frozen: false}}

  - id: frozen.thaw-remains
    when: {variant.thaw_cm: {above: 0}}
    then: {measures: [monitoring]}
    source: {basis: practice}
    because:
      en: Frozen soil remains under the base and will settle as it thaws.
      uk: Під підошвою залишається мерзлий ґрунт, який осідатиме при відтаванні.
    examples: {fires: {variant.thaw_cm: 0.1}, holds: {variant.thaw_cm: 0}}

  - id: frozen.uneven-thaw
    when: {variant.uneven_thaw: {above: 1}}
    then: {advise: true, measures: [settlement_joints, rc_belts], set: {last_resort: 1}}
    source: {basis: practice}
    because:
      en: Thawing under one support first could settle it by {variant.thaw_cm:.1f} cm, {variant.uneven_thaw:.1f} times the unevenness that annex И allows. The structure must be designed for it.
      uk: Місцеве відтавання може спричинити осідання однієї опори на {variant.thaw_cm:.1f} см, що в {variant.uneven_thaw:.1f} раза перевищує нерівномірність, допустиму за додатком И. Конструкції слід розрахувати на неї.
    examples: {fires: {variant.uneven_thaw: 1.01}, holds: {variant.uneven_thaw: 1}}

  - id: frozen.stops-tool
    when: {variant.foundation: [screw_pile, soil_cement_pile, conical_pile, pyramidal_pile, jacked_pile, jacked_piled_raft], variant.above_frozen: true}
    then: reject
    source: {basis: practice}
    because:
      en: These piles cannot be formed in frozen soil until it is thawed.
      uk: У мерзлому ґрунті такі палі неможливо влаштувати без його відтавання.
    examples:
      fires: {variant.foundation: screw_pile, variant.above_frozen: true}
      holds: [{variant.above_frozen: false}, {variant.foundation: bored_pile}]
