# The scatter of the inputs, and how the choice survives it.

messages:
  scatter.bad_range:
    en: "is not a range. Write `[low, high]` with the smaller number first, a share either way such as `20%`, or `none` to hold the value."
    uk: "не є діапазоном. Напишіть `[від, до]`, починаючи з меншого числа, відхилення в обидва боки, як-от `20%`, або `none`, щоб не змінювати значення."
  scatter.nothing:
    en: "Nothing scatters. Give ranges under `scatter` in the project file."
    uk: "Жодне значення не має розкиду. Задайте діапазони в розділі `scatter` файлу проєкту."
  scatter.twice:
    en: "this value already has a range under {other}. Layers with equal values are one soil; keep one of the two."
    uk: "це значення вже має діапазон у {other}. Шари з однаковими характеристиками є одним ґрунтом; залиште один із двох записів."
  scatter.curve_needs_share:
    en: "a curve scatters as a whole. Give a share either way, such as `25%`."
    uk: "крива змінюється цілком. Задайте відхилення в обидва боки, як-от `25%`."
  scatter.share_of_nothing:
    en: "a share needs a measured value other than zero in the file. Write `[low, high]` instead."
    uk: "для відхилення у відсотках у файлі має бути виміряне значення, відмінне від нуля. Напишіть `[від, до]`."
  scatter.no_possible_soil:
    en: "The ranges leave no possible soil ({layer}). The liquid limit must stay above the plastic limit, the water must fit in the pores, and wetting must not add strength. Mend the ranges under `scatter`."
    uk: "За цих діапазонів ґрунт існувати не може ({layer}). Межа текучості має бути вищою за межу розкочування, вода — вміщуватися в порах, а замочування — не додавати міцності. Виправте діапазони в розділі `scatter`."
  scatter.no_valid_project:
    en: "The ranges under `scatter` give no valid project. In one of the samples:"
    uk: "Діапазони в розділі `scatter` не дають жодного коректного проєкту. В одній із реалізацій:"
  robustness.title: {en: "Robustness of the choice", uk: "Стійкість вибору"}
  robustness.heading: {en: "{name}: robustness of the choice", uk: "{name}: стійкість вибору"}
  robustness.stated: {en: "Chosen at the stated values: {name}.", uk: "За заданих значень обрано: {name}."}
  robustness.none_stated:
    en: "No variant is proved feasible at the stated values."
    uk: "За заданих значень придатність жодного варіанта не підтверджено."
  robustness.always_feasible:
    en: "This variant is feasible in all {total} samples."
    uk: "Цей варіант придатний в усіх випадкових реалізаціях ({total} з {total})."
  robustness.sometimes_feasible:
    en: "This variant is feasible in only {count} of {total} samples."
    uk: "Цей варіант придатний лише в частині випадкових реалізацій ({count} з {total})."
  robustness.always_chosen: {en: "It is chosen in every one.", uk: "У кожній із них він найкращий."}
  robustness.sometimes_chosen:
    en: "It is chosen in {count}."
    uk: "Найкращим він є у {count} {count|реалізації|реалізаціях|реалізаціях}."
  robustness.excess:
    en: "Where it is feasible, its {measure} is at most {value}\u00a0% above the winner’s."
    uk: "Там, де він придатний, його {measure} більша, ніж у найкращого, щонайбільше на {value}\u00a0%."
  robustness.safest:
    en: "The best ranked of those feasible most often ({count} of {total}): {name}."
    uk: "Найкращий із тих, що придатні найчастіше ({count} з {total}): {name}."
  robustness.none_feasible:
    en: "In {count} of {total} samples no variant is proved feasible."
    uk: "У {count} {count|реалізації|реалізаціях|реалізаціях} з {total} придатність жодного варіанта не підтверджено."
  robustness.column.variant: {en: "Variant", uk: "Варіант"}
  robustness.column.chosen: {en: "Chosen, %", uk: "Обрано, %"}
  robustness.column.feasible: {en: "Feasible, %", uk: "Придатний, %"}
  robustness.column.undecided: {en: "Undecided, %", uk: "Не визначено, %"}
  robustness.column.excess: {en: "Excess, %", uk: "Різниця, %"}
  robustness.table: {en: "Verdicts over the samples", uk: "Висновки за випадковими реалізаціями"}
  robustness.table_note:
    en: "{total} samples, seed {seed}; in brackets, the 95\u00a0% interval of the sampling error. The excess is the median {measure} over the winner’s, where the variant is feasible."
    uk: "Реалізацій: {total}, початкове число генератора: {seed}; у дужках — 95-відсотковий довірчий інтервал. Різниця показує, наскільки {measure} придатного варіанта більша, ніж у найкращого (медіана)."
  robustness.figure:
    en: "How often each variant is chosen and feasible"
    uk: "Як часто кожен варіант є обраним і придатним"
  robustness.interval: {en: "95\u00a0% interval", uk: "95-відсотковий довірчий інтервал"}
  robustness.drivers: {en: "What it hangs on", uk: "Від чого це залежить"}
  robustness.drivers_of: {en: "What decides for {name}", uk: "Від чого залежить варіант «{name}»"}
  robustness.event.chosen: {en: "chosen", uk: "найкращий"}
  robustness.event.feasible: {en: "feasible", uk: "придатний"}
  robustness.driver:
    en: "{name}: {event} in {below}\u00a0% of the samples up to {split}, and in {above}\u00a0% above."
    uk: "{name}: за значень до {split} варіант {event} у {below}\u00a0% реалізацій, за більших — у {above}\u00a0%."
  robustness.driver_relative:
    en: "{name}: {event} in {below}\u00a0% of the samples with less than stated, and in {above}\u00a0% with more."
    uk: "{name}: за значень, менших від заданих, варіант {event} у {below}\u00a0% реалізацій, за більших — у {above}\u00a0%."
  robustness.no_driver:
    en: "No single input stands out from chance in this many samples."
    uk: "За такої кількості реалізацій вплив жодної окремої величини не виділяється на тлі випадковості."
  robustness.loss:
    en: "The commonest reason against it, from one sample: {text}"
    uk: "Найчастіша перешкода, на прикладі однієї реалізації: {text}"
  robustness.hazards: {en: "Conditions that come and go", uk: "Особливі умови, що виникають не завжди"}
  robustness.hazard: {en: "{name}: in {value}\u00a0% of the samples.", uk: "{name}: у {value}\u00a0% реалізацій."}
  robustness.given: {en: "Ranges from the project file", uk: "Діапазони з файлу проєкту"}
  robustness.usual: {en: "Assumed ranges", uk: "Прийняті діапазони"}
  robustness.caution:
    en: "Each sample is sized afresh, so the shares tell how firm the choice of type is. They are not the reliability of the sizes found for the stated values."
    uk: "Для кожної реалізації розміри підібрано заново, тож частки показують стійкість вибору типу фундаменту. Вони не є надійністю розмірів, знайдених за заданих значень."

tables:
  scatter:
    name: {en: "Usual scatter of soil values", uk: "Типовий розкид характеристик ґрунтів"}
    source: {basis: practice}

fields:
  project.scatter:
    label: {en: "Scatter", uk: "Розкид значень"}
    enter:
      en: "For a key such as site.layers[1].e_mpa: [low, high], a share either way such as 20%, or none to hold the value."
      uk: "Для ключа на зразок site.layers[1].e_mpa: [від, до], відхилення в обидва боки, як-от 20%, або none, щоб не змінювати значення."
    where:
      en: "The lowest and highest test results in the site investigation report; the seasonal water levels."
      uk: "Найменші й найбільші результати випробувань у звіті про вишукування; сезонні рівні підземних вод."
    affects:
      en: "Only the study of robustness."
      uk: "Лише оцінка стійкості вибору."
