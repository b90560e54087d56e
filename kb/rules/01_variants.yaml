# Which variants apply, and how the feasible ones are ranked.

facts:
  variant.foundation: {type: word, label: {en: foundation, uk: фундамент}}
  variant.family: {type: word, label: {en: kind of foundation, uk: вид фундаменту}}
  variant.treatment: {type: word, label: {en: ground treatment, uk: підготовка основи}}
  variant.suits_supports: {type: flag, label: {en: suits the supports, uk: відповідає типам опор}}
  variant.supports: {type: text, label: {en: supports of the building, uk: опори будівлі}}
  variant.slab: {type: flag, label: {en: a solid slab, uk: суцільна плита}}
  variant.continuous: {type: flag, label: {en: continuous under the building, uk: безперервний під будівлею}}
  variant.cast: {type: flag, label: {en: cast in a hole in the ground, uk: бетонується у свердловині або порожнині}}
  variant.unreinforced: {type: flag, label: {en: with no reinforcement along its length, uk: без поздовжнього армування}}
  variant.dynamic: {type: flag, label: {en: built by impact or vibration, uk: улаштовується ударами або вібрацією}}
  variant.rank: {label: {en: place in the ranking, uk: місце в порівнянні}}
  variant.extra_cost: {unit: "%", label: {en: cost above the chosen variant, uk: здорожчання проти обраного варіанта}}
  variant.put_back: {type: flag, label: {en: ranked lower as a last resort, uk: поставлено нижче як крайній засіб}}
  variant.cheapest: {type: flag, label: {en: the cheapest feasible variant, uk: найдешевший із придатних варіантів}}
  variant.feasible_count: {label: {en: feasible variants, uk: кількість придатних варіантів}}
  variant.level_m: {design: true, unit: m, label: {en: depth of the base or toe, uk: глибина підошви або вістря}}
  variant.pit_under_water_m: {design: true, unit: m, label: {en: depth of the pit below the groundwater, uk: заглиблення котловану нижче рівня підземних вод}}

settings:
  last_resort: {default: 0, combine: max, label: {en: ranked after variants that need no such measure, uk: 'поступається варіантам, яким такі заходи не потрібні'}}

rules:
  - id: variant.wrong-supports
    when: {variant.suits_supports: false}
    then: not_applicable
    source: {doc: dbn, clause: "5.10", basis: norm}
    because:
      en: Not a foundation for a building on {variant.supports}.
      uk: Не застосовується, коли будівля спирається на {variant.supports}.
    examples: {fires: {variant.suits_supports: false}, holds: {variant.suits_supports: true}}

  - id: variant.size-and-settle
    when: {variant.suits_supports: true}
    then: {demand: [sizing, settlement, mutual_settlement, differential_settlement]}
    source: {doc: dbn, clause: "7.1.2", basis: norm}
    because:
      en: Every foundation is sized and checked by deformation.
      uk: Кожен фундамент розраховують за деформаціями основи.
    examples: {fires: {variant.suits_supports: true}, holds: {variant.suits_supports: false}}

  - id: variant.wet-pit
    when: {variant.pit_under_water_m: {above: 0}}
    then: {measures: [dewatering]}
    source: {doc: shvets, clause: "4.4", basis: textbook}
    because:
      en: The pit goes {variant.pit_under_water_m} m below the groundwater.
      uk: Котлован заглиблено на {variant.pit_under_water_m} м нижче рівня підземних вод.
    examples: {fires: {variant.pit_under_water_m: 0.1}, holds: {variant.pit_under_water_m: 0}}

  - id: ranking.only-one
    when: {variant.rank: 1, variant.feasible_count: 1}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: norm}
    because:
      en: It is the only variant that passes every check.
      uk: Це єдиний варіант, що задовольняє всі перевірки.
    examples: {fires: {variant.rank: 1, variant.feasible_count: 1}, holds: {variant.feasible_count: 2}}

  - id: ranking.best
    when: {variant.rank: 1, variant.cheapest: true, variant.feasible_count: {above: 1}}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: norm}
    because:
      en: It passes every check and costs least of the {variant.feasible_count} feasible variants.
      uk: Задовольняє всі перевірки й найдешевший із {variant.feasible_count} {variant.feasible_count|придатного варіанта|придатних варіантів|придатних варіантів}.
    examples: {fires: {variant.rank: 1, variant.cheapest: true, variant.feasible_count: 2}, holds: [{variant.rank: 2}, {variant.cheapest: false}, {variant.feasible_count: 1}]}

  - id: ranking.best-of-preferred
    when: {variant.rank: 1, variant.cheapest: false}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: norm}
    because:
      en: It passes every check and costs least of the variants that need no last-resort measures.
      uk: Задовольняє всі перевірки й найдешевший серед варіантів, що не потребують крайніх заходів захисту.
    examples: {fires: {variant.rank: 1, variant.cheapest: false}, holds: [{variant.rank: 2}, {variant.cheapest: true}]}

  - id: ranking.last-resort
    when: {variant.put_back: true}
    then: advise
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: It passes the checks only with last-resort measures, so it ranks lower whatever it costs ({variant.extra_cost:+.0f} %).
      uk: Задовольняє перевірки лише з крайніми заходами захисту, тому поступається незалежно від вартості ({variant.extra_cost:+.0f} %).
    examples: {fires: {variant.put_back: true}, holds: {variant.put_back: false}}

  - id: ranking.dearer
    when: {variant.rank: {above: 1}, variant.put_back: false}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: norm}
    because:
      en: It passes every check but costs {variant.extra_cost:.0f} % more than the chosen variant.
      uk: Задовольняє всі перевірки, але на {variant.extra_cost:.0f} % дорожчий за обраний варіант.
    examples: {fires: {variant.rank: 2, variant.put_back: false}, holds: [{variant.rank: 1}, {variant.put_back: true}]}
