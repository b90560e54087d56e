# How the feasible variants are ranked, and the textbook's advice on them.

facts:
  variant.rank: {label: {en: place in the ranking, uk: місце в порівнянні}}
  variant.ranked_by: {type: word, words: [by_cost, by_energy, by_concrete], label: {en: measure of the ranking, uk: показник порівняння}}
  variant.excess: {unit: "%", label: {en: excess over the chosen variant, uk: перевищення проти обраного варіанта}}
  variant.put_back: {type: flag, label: {en: ranked lower as a last resort, uk: поставлено нижче як крайній засіб}}
  variant.unsuited: {type: flag, label: {en: passes but does not suit the building, uk: 'задовольняє перевірки, але не відповідає типу будівлі'}}
  variant.utilisation: {unit: "%", label: {en: highest use of a limit, uk: найбільше використання граничного значення}}
  variant.tightest_check: {type: text, label: {en: check with the least reserve, uk: перевірка з найменшим запасом}}
  variant.layer_margin_cm: {unit: cm, label: {en: distance to a boundary of the bearing layer, uk: відстань до межі несучого шару}}
  variant.margin_layer: {type: text, label: {en: bearing layer of the chosen variant, uk: несучий шар обраного варіанта}}
  variant.lowest: {type: flag, label: {en: the lowest of all feasible variants, uk: найменший показник серед придатних варіантів}}
  variant.feasible_count: {label: {en: feasible variants, uk: кількість придатних варіантів}}
  variant.recommended: {type: flag, label: {en: recommended by the textbook's table 9.1, uk: рекомендовано таблицею 9.1 підручника}}
  ground.scheme: {type: word, words: [scheme_I, scheme_II, scheme_III, scheme_IV, scheme_V, scheme_VI], label: {en: ground scheme, uk: схема напластування}}

settings:
  last_resort: {default: 0, combine: max, label: {en: ranked after variants that need no such measure, uk: 'поступається варіантам, яким такі заходи не потрібні'}}

calculators:
  ground_scheme:
    name: {en: Ground scheme, uk: Схема напластування ґрунтів}
    stage: surroundings
    run: foundations.common.scheme:ground_scheme
    source: {doc: shvets, clause: "9.1", basis: practice}

tables:
  recommended_foundations:
    name: {en: Recommended foundations by ground scheme, uk: Рекомендовані фундаменти за схемами напластування}
    source: {doc: shvets, clause: "9.1", basis: textbook}
  item_materials:
    name: {en: Materials in each cost item, uk: Матеріали у складі кожної позиції кошторису}
    source: {basis: practice}

formulas:
  reduced_cost:
    name: {en: Reduced cost, uk: Наведені витрати}
    symbol: Π
    expression: C + E_n*K_1 + 1.08*C*A/(100*E_n)
    units: {A: "%"}
    source: {doc: shvets, clause: "9.1", basis: textbook}
  embodied_energy:
    name: {en: Embodied energy, uk: Енергоємність}
    symbol: E_p
    unit: MJ
    expression: 29.3*(E_cc*V_cc + E_c*V_c + E_m*m_s + E_st*V_st + F)
    units: {V_cc: m3, V_c: m3, V_st: m3}
    source: {doc: shvets, clause: "9.3", basis: practice}

rules:
  - id: ranking.only-one
    when: {variant.rank: 1, variant.feasible_count: 1}
    then: advise
    source: &comparison {doc: dbn, clause: "2.1-2.2", basis: norm}
    because:
      en: It is the only variant that passes every check.
      uk: Це єдиний варіант, що задовольняє всі перевірки.
    examples: {fires: {variant.rank: 1, variant.feasible_count: 1}, holds: {variant.feasible_count: 2}}

  - id: ranking.best
    when: {variant.rank: 1, variant.lowest: true, variant.feasible_count: {above: 1}}
    then: advise
    source: {doc: shvets, clause: "9.1", basis: textbook}
    because:
      en: It passes every check and has the lowest {variant.ranked_by} of the {variant.feasible_count} feasible variants.
      uk: Варіант задовольняє всі перевірки; його {variant.ranked_by} найменша серед {variant.feasible_count} {variant.feasible_count|придатного варіанта|придатних варіантів|придатних варіантів}.
    examples:
      fires: {variant.rank: 1, variant.lowest: true, variant.feasible_count: 2}
      holds: [{variant.rank: 2}, {variant.lowest: false}, {variant.feasible_count: 1}]

  - id: ranking.best-of-preferred
    when: {variant.rank: 1, variant.lowest: false, variant.unsuited: false}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: practice}
    because:
      en: It passes every check and has the lowest {variant.ranked_by} of the variants that suit the building and need no last-resort measures.
      uk: Варіант задовольняє всі перевірки; його {variant.ranked_by} найменша серед варіантів, що відповідають типу будівлі й не потребують крайніх заходів захисту.
    examples: {fires: {variant.rank: 1, variant.lowest: false, variant.unsuited: false}, holds: [{variant.unsuited: true}, {variant.rank: 2}, {variant.lowest: true}]}

  - id: ranking.last-resort
    when: {variant.put_back: true, variant.unsuited: false}
    then: advise
    source: {doc: shvets, clause: "7.2", basis: practice}
    because:
      en: It passes the checks only with last-resort measures, so it ranks lower whatever its {variant.ranked_by} ({variant.excess:+.0f} %).
      uk: Варіант задовольняє перевірки лише з крайніми заходами захисту, тому поступається, якою б не була його {variant.ranked_by} ({variant.excess:+.0f} %).
    examples: {fires: {variant.put_back: true, variant.unsuited: false}, holds: [{variant.put_back: false}, {variant.unsuited: true}]}

  - id: ranking.unsuited
    when: {variant.put_back: true, variant.unsuited: true}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: practice}
    because:
      en: It passes the checks but is not recommended for this building, whatever its {variant.ranked_by} ({variant.excess:+.0f} %).
      uk: Варіант задовольняє перевірки, але для цієї будівлі не рекомендований, якою б не була його {variant.ranked_by} ({variant.excess:+.0f} %).
    examples: {fires: {variant.put_back: true, variant.unsuited: true}, holds: [{variant.put_back: false}, {variant.unsuited: false}]}

  - id: ranking.best-of-unsuited
    when: {variant.rank: 1, variant.lowest: false, variant.unsuited: true}
    then: advise
    source: {doc: dbn, clause: "2.1-2.2", basis: practice}
    because:
      en: No usual foundation for such a building passes; of those that need no last-resort measures it has the lowest {variant.ranked_by}.
      uk: Жоден звичайний для такої будівлі фундамент не задовольняє перевірок; серед варіантів без крайніх заходів захисту його {variant.ranked_by} найменша.
    examples: {fires: {variant.rank: 1, variant.lowest: false, variant.unsuited: true}, holds: [{variant.lowest: true}, {variant.unsuited: false}]}

  - id: reserve.none
    when: {variant.rank: 1, variant.utilisation: {above: 97}}
    then: advise
    source: {basis: practice}
    because:
      en: "It has almost no reserve: “{variant.tightest_check}” uses {variant.utilisation:.1f} % of its limit. While the loads are not final, set a largest utilisation."
      uk: "Запасу майже немає: у перевірці «{variant.tightest_check}» використано {variant.utilisation:.1f} % граничного значення. Поки навантаження не остаточні, задайте найбільший коефіцієнт використання."
    examples: {fires: {variant.rank: 1, variant.utilisation: 97.1}, holds: [{variant.utilisation: 97}, {variant.rank: 2}]}

  - id: reserve.at-a-boundary
    when: {variant.rank: 1, variant.layer_margin_cm: {at_most: 10}}
    then: advise
    source: {basis: practice}
    because:
      en: The embedment in “{variant.margin_layer}” has a margin of {variant.layer_margin_cm:.0f} cm, less than a borehole can tell. Confirm that boundary on the site, and follow the layer.
      uk: Запас заглиблення в шар «{variant.margin_layer}» ({variant.layer_margin_cm:.0f} см) менший за точність буріння. Уточніть цю межу на майданчику й заглиблюйтеся за фактичним положенням шару.
    examples: {fires: {variant.rank: 1, variant.layer_margin_cm: 10}, holds: [{variant.layer_margin_cm: 10.1}, {variant.rank: 2}]}

  - id: ranking.dearer
    when: {variant.rank: {above: 1}, variant.put_back: false}
    then: advise
    source: {doc: shvets, clause: "9.1", basis: textbook}
    because:
      en: It passes every check, but its {variant.ranked_by} is {variant.excess:.0f} % above that of the chosen variant.
      uk: Варіант задовольняє всі перевірки, але його {variant.ranked_by} на {variant.excess:.0f} % більша, ніж в обраного варіанта.
    examples: {fires: {variant.rank: 2, variant.put_back: false}, holds: [{variant.rank: 1}, {variant.put_back: true}]}

  - id: scheme.read-the-profile
    when: {site.borehole_depth_m: {above: 0}}
    then: {demand: [ground_scheme]}
    source: &scheme {doc: shvets, clause: "9.1", basis: practice}
    note:
      en: The textbook's figure of the six schemes was not available. They are read as - I, sound soil throughout; II, sound soil over weak; III, dense soil, or sound soil over dense; IV, weak soil over sound; V, weak soil over dense; VI, weak soil throughout or interbedded.
      uk: Рисунка шести схем із підручника немає. Їх прочитано так — I, придатні ґрунти на всю глибину; II, придатні над слабкими; III, щільні або придатні над щільними; IV, слабкі над придатними; V, слабкі над щільними; VI, слабкі на всю глибину або прошарками.
    because:
      en: The textbook's advice on foundations depends on the scheme of the strata.
      uk: Рекомендації підручника щодо фундаментів залежать від схеми напластування ґрунтів.
    examples: {fires: {site.borehole_depth_m: 15}, holds: {site.borehole_depth_m: 0}}

  - id: scheme.recommended
    when: {variant.recommended: true}
    then: advise
    source: *scheme
    because:
      en: The textbook's table 9.1 recommends it for this ground, read as {ground.scheme}.
      uk: Таблиця 9.1 підручника рекомендує його для таких умов ({ground.scheme}).
    examples: {fires: {variant.recommended: true}, holds: {variant.recommended: false}}

  - id: scheme.not-recommended
    when: {variant.recommended: false}
    then: advise
    source: *scheme
    because:
      en: The textbook's table 9.1 does not list it for this ground, read as {ground.scheme}; that is advice only.
      uk: Таблиця 9.1 підручника не рекомендує його для таких умов ({ground.scheme}); це лише порада.
    examples: {fires: {variant.recommended: false}, holds: {variant.recommended: true}}

messages:
  unit.MJ: {en: MJ, uk: МДж}
  word.by_cost: {en: cost, uk: вартість}
  word.by_energy: {en: embodied energy, uk: енергоємність}
  word.by_concrete: {en: use of concrete, uk: витрата бетону}
  word.scheme_I: {en: "scheme I, sound soil throughout", uk: "схема I, придатні ґрунти на всю глибину"}
  word.scheme_II: {en: "scheme II, sound soil over weak", uk: "схема II, придатні ґрунти над слабкими"}
  word.scheme_III: {en: "scheme III, dense soil within reach", uk: "схема III, щільні ґрунти в межах досяжності"}
  word.scheme_IV: {en: "scheme IV, weak soil over sound", uk: "схема IV, слабкі ґрунти над придатними"}
  word.scheme_V: {en: "scheme V, weak soil over dense", uk: "схема V, слабкі ґрунти над щільними"}
  word.scheme_VI: {en: "scheme VI, deep or interbedded weak soil", uk: "схема VI, потужні слабкі ґрунти або їх прошарки"}
  ranking.close_call:
    en: "A close call: “{rival}” would win if one rate moved by up to 30 % ({changes})."
    uk: "Перевага невелика: варіант «{rival}» став би найдешевшим, якби одна з розцінок змінилася так: {changes}."
  ranking.rate_change: {en: "{item} {value:+.0f} %", uk: "{item} {value:+.0f} %"}
  ranking.conflict: {en: "“{first}” conflicts with “{second}”. {text}", uk: "Заходи «{first}» і «{second}» суперечать один одному. {text}"}
  assume.energy:
    en: The embodied energy of concrete, steel and stone is the textbook's; their amounts, and the energy of other works, are rough allowances.
    uk: Енергоємність бетону, сталі та щебеню взято з підручника; їх кількість і енергоємність інших робіт прийнято наближено.
  book.topic_reserve: {en: The reserve of the choice, uk: Запас обраного варіанта}
