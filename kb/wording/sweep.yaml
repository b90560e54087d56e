# The map of a sweep, and what it shares with the study of robustness.

messages:
  sweep.title: {en: "The choice under other inputs", uk: "Вибір за інших вихідних даних"}
  sweep.heading: {en: "{name}: which variant wins", uk: "{name}: який варіант найкращий"}
  sweep.figure: {en: "Map of the chosen variants", uk: "Карта обраних варіантів"}
  sweep.opening:
    en: "The choice was made again at {count} points, varying {names}."
    uk: "Вибір повторено у {count} {count|точці|точках|точках}. Змінні величини: {names}."
  sweep.letters: {en: "ABCDEFGHJKLMNPQRSTUVWYZ", uk: "АБВГДЕЖИКЛМНПРСТУФЦШЮЯ"}
  sweep.undecided: {en: "No variant is proved feasible: data are missing", uk: "Жоден варіант не підтверджено: бракує даних"}
  sweep.rejected: {en: "No variant is feasible", uk: "Жоден варіант не придатний"}
  sweep.invalid: {en: "These values make no valid project", uk: "За цих значень проєкт некоректний"}
  sweep.fault: {en: "At the first point marked –, {key} {cause}", uk: "У першій точці з позначкою «–»: {key} {cause}"}
  sweep.close:
    en: "* The next variant is within {value}\u00a0% in {measure}."
    uk: "* У наступного варіанта {measure} більша менш ніж на {value}\u00a0%."
  sweep.close_short: {en: "The next variant is within {value}\u00a0%", uk: "Наступний варіант поступається менш ніж на {value}\u00a0%"}
  sweep.stated: {en: "In the project: {values}.", uk: "У проєкті: {values}."}
  sweep.stated_short: {en: "The project’s own values", uk: "Значення з проєкту"}
  sweep.brink:
    en: "The choice is near an edge: one step away ({name} — {value}) the winner is “{rival}”."
    uk: "Вибір на межі: уже в сусідній точці ({name} — {value}) найкращим стає варіант «{rival}»."
  sweep.rest:
    en: "Everything else is as in the project, and each point is sized afresh."
    uk: "Решта даних — як у проєкті; розміри в кожній точці підібрано заново."
  sweep.design_load:
    en: "The design load keeps its proportion to the service load."
    uk: "Граничне розрахункове навантаження змінюється пропорційно експлуатаційному."
  sweep.one_or_two: {en: "Vary one key, or two different ones.", uk: "Змінювати можна один ключ або два різні."}
  sweep.bad_span:
    en: "write KEY=A:B with two different numbers, or KEY=A:B:N for N points, such as supports.C1.n_kn=500:3000."
    uk: "напишіть КЛЮЧ=A:B з двома різними числами або КЛЮЧ=A:B:N для N точок, наприклад supports.C1.n_kn=500:3000."
  study.out_of_range:
    en: "{option} is {value}. Give a whole number from {low} to {high}."
    uk: "{option}: задано {value}. Потрібне ціле число від {low} до {high}."
  study.unknown_key: {en: "there is no key {value}. Did you mean {nearest}?", uk: "ключа {value} немає. Можливо, {nearest}?"}
  study.no_list: {en: "the project has no {name}.", uk: "у проєкті немає розділу {name}."}
  study.not_a_number:
    en: "only a number can vary, such as site.layers[1].e_mpa or supports.C1.n_kn."
    uk: "змінювати можна лише число, наприклад site.layers[1].e_mpa або supports.C1.n_kn."
  study.beyond: {en: "keep both ends between {low} and {high}.", uk: "обидві межі мають бути від {low} до {high}."}
  study.not_whole: {en: "both ends must be whole numbers.", uk: "обидві межі мають бути цілими числами."}
  study.of_another_result:
    en: "{option} was not made from this result. Call {option}() on the result whose report you want."
    uk: "{option} отримано не з цього результату. Викличте {option}() для результату, за яким складаєте звіт."
  study.not_brief:
    en: "The one-page text has no room for robustness or a sweep. Ask for the full report."
    uk: "В односторінковому тексті немає місця для оцінки стійкості чи карти варіантів. Складіть повний звіт."
  study.quoted: {en: "“{name}”", uk: "«{name}»"}
  study.as_written: {en: "{name}", uk: "{name}"}
  study.within: {en: "{outer}, {inner}", uk: "{outer}, {inner}"}
  study.owner.layers: {en: "layer {name}", uk: "шар {name}"}
  study.owner.boreholes: {en: "borehole {name}", uk: "свердловина {name}"}
  study.owner.supports: {en: "support {name}", uk: "опора {name}"}
  study.owner.neighbours: {en: "neighbour {name}", uk: "сусідня будівля {name}"}
  study.left: {en: "{time} left", uk: "залишилося {time}"}
