# Answers to "why", "what if" and "which of the two".

messages:
  why.chosen: {en: "“{name}” is the chosen variant.", uk: "Варіант «{name}» обрано."}
  why.feasible: {en: "“{name}” is feasible, but not chosen.", uk: "Варіант «{name}» придатний, але не обраний."}
  why.rejected: {en: "“{name}” is rejected.", uk: "Варіант «{name}» відхилено."}
  why.undecided: {en: "“{name}” is undecided: the data neither prove it nor rule it out.", uk: "Щодо варіанта «{name}» висновку поки немає: дані не підтверджують і не виключають його."}
  why.not_applicable: {en: "“{name}” does not apply here.", uk: "Варіант «{name}» тут не застосовний."}
  why.measures: {en: "It requires these measures: {names}.", uk: "Потрібні такі заходи: {names}."}
  why.would_pass: {en: "It would pass if {conditions}.", uk: "Він пройшов би, якби {conditions}."}
  why.would_fail: {en: "It would be rejected if {conditions}.", uk: "Його було б відхилено, якби {conditions}."}
  why.would_fail_resized:
    en: "Even resized, it would be rejected if {conditions}."
    uk: "Навіть з іншими розмірами його було б відхилено, якби {conditions}."
  why.size: {en: "{support}: {size} ({checks}).", uk: "{support}: {size} ({checks})."}
  why.could_win:
    en: "If it passes, it may rank above the chosen “{name}”."
    uk: "Якщо він пройде, то може випередити обраний варіант «{name}»."
  why.cannot_win:
    en: "At its provisional size it would still rank below the chosen “{name}”."
    uk: "За попередніх розмірів він усе одно поступався б обраному варіанту «{name}»."
  why.instead: {en: "The chosen variant is “{name}”.", uk: "Обрано варіант «{name}»."}
  why.notes: {en: If it passes, uk: Якщо варіант пройде}
  why.separator: {en: "; or if ", uk: "; або якби "}
  why.see: {en: "“{name}” does pass ({size}).", uk: "Натомість проходить варіант «{name}» ({size})."}
  why.nothing_helps:
    en: No single change of the load, the soil's stiffness, the water or the structure makes it pass.
    uk: Жодна окрема зміна навантаження, жорсткості ґрунту, рівня води чи конструкції не робить його придатним.
  why.checks: {en: Checks, uk: Перевірки}
  why.execution: {en: Execution, uk: Виконання робіт}
  flip.lighter:
    en: the loads were {change:.0f} % lower ({value} {unit} on “{support}”)
    uk: навантаження були на {change:.0f} % меншими ({value} {unit} на опору «{support}»)
  flip.heavier:
    en: the loads were {change:.0f} % higher ({value} {unit} on “{support}”)
    uk: навантаження були на {change:.0f} % більшими ({value} {unit} на опору «{support}»)
  flip.stiffer: {en: "the tested moduli were {change:.0f} % higher", uk: "задані модулі деформації були на {change:.0f} % більшими"}
  flip.softer: {en: "the tested moduli were {change:.0f} % lower", uk: "задані модулі деформації були на {change:.0f} % меншими"}
  flip.drier: {en: "the groundwater lay at {value} m", uk: "підземні води залягали на глибині {value} м"}
  flip.wetter: {en: "the groundwater rose to a depth of {value} m", uk: "підземні води піднялися до глибини {value} м"}
  flip.wetting_excluded: {en: wetting of the ground were ruled out, uk: замочування основи було виключене}
  flip.wetting_possible: {en: the ground could get wet, uk: замочування основи було можливим}
  flip.belts: {en: the building had reinforced concrete belts, uk: будівля мала залізобетонні пояси}
  flip.no_basement: {en: there were no basement, uk: не було підвалу}
  flip.not_excluded: {en: the project did not rule it out, uk: проєкт його не виключав}
  flip.free_size: {en: its size were searched for instead of given, uk: 'розмір було підібрано, а не задано'}
  compare.verdict: {en: Verdict, uk: Висновок}
  compare.reason: {en: Main reason, uk: Головна причина}
  compare.cost: {en: Cost, uk: Вартість}
  compare.indicative_cost: {en: Cost (indicative), uk: Вартість (орієнтовна)}
  compare.concrete: {en: Concrete, uk: Бетон}
  compare.energy: {en: Embodied energy, uk: Енергоємність}
  change.title: {en: What changed, uk: Що змінилося}
  change.nothing: {en: "The hazards, the verdicts and the chosen sizes stay the same.", uk: "Особливі умови, висновки й обрані розміри не змінилися."}
  change.step: {en: "{what}: {before} → {after}", uk: "{what}: {before} → {after}"}
  change.none: {en: none, uk: немає}
  change.hazard_new: {en: "Now found: {name}", uk: "Тепер виявлено: {name}"}
  change.hazard_gone: {en: "No longer found: {name}", uk: "Більше не виявлено: {name}"}
  input.bad_assignment:
    en: '"{value}" cannot be set. Write key=value, as in site.layers[1].e_mpa=12 or supports.C1.n_kn=900.'
    uk: «{value}» неможливо задати. Запишіть ключ=значення, наприклад site.layers[1].e_mpa=12 або supports.C1.n_kn=900.
  input.no_such_entry:
    en: there is no entry "{value}". Give its name, or its number from 0 to {last}.
    uk: елемента «{value}» немає. Укажіть його назву або номер від 0 до {last}.
