# Faults in the input: each gives the cause and the remedy.

messages:
  input.layer: {en: "layer {number} \"{name}\"", uk: "шар {number} «{name}»"}
  input.unnamed_layer: {en: "layer {number}", uk: "шар {number}"}
  input.support: {en: "support {number} \"{name}\"", uk: "опора {number} «{name}»"}
  input.unnamed_support: {en: "support {number}", uk: "опора {number}"}
  input.more: {en: "…and {count} more.", uk: "…і ще {count}."}
  input.looks_like_density:
    en: "is {value}, which looks like a density in t/m³. Write the unit weight in kN/m³: {meant}."
    uk: "дорівнює {value}, що схоже на щільність у т/м³. Запишіть питому вагу в кН/м³: {meant}."
  input.looks_like_mpa:
    en: "is {value}, which looks like MPa. Write it in kPa: {meant}."
    uk: "дорівнює {value}, що схоже на МПа. Запишіть у кПа: {meant}."
  input.looks_like_kpa:
    en: "is {value}, which looks like kPa. Write it in MPa: {meant}."
    uk: "дорівнює {value}, що схоже на кПа. Запишіть у МПа: {meant}."
  input.looks_like_per_cent:
    en: "is {value}, which looks like per cent. Write it as a fraction: {meant}."
    uk: "дорівнює {value}, що схоже на відсотки. Запишіть у частках одиниці: {meant}."
  input.limits_swapped:
    en: "is {w_l}, but the liquid limit must be above the plastic limit w_p = {w_p}. Check whether the two are swapped."
    uk: "дорівнює {w_l}, але межа текучості має бути більшою за межу розкочування w_p = {w_p}. Перевірте, чи не переплутано їх."
  input.heavier_than_particles:
    en: "is not below the unit weight of the particles, {particles}. Check whether the two are swapped."
    uk: "не менша за питому вагу часток {particles}. Перевірте, чи не переплутано їх."
  input.curve_order:
    en: "needs at least one [pressure, strain] pair, with the pressures rising. Sort the pairs and remove repeats."
    uk: "потребує щонайменше однієї пари [тиск, деформація] зі зростанням тиску. Упорядкуйте пари й приберіть повтори."
  input.none_or_details:
    en: "is \"{value}\". Write none, or give its values."
    uk: "має значення «{value}». Запишіть none або задайте значення."
  input.unknown_city:
    en: "is \"{city}\", for which there is no weather station. Choose a near one (similar names: {nearest}) or give frost_depth_m."
    uk: "має значення «{city}», для якого немає метеостанції. Оберіть найближчу (схожі назви: {nearest}) або задайте frost_depth_m."
  input.tip_above_cap:
    en: "must be deeper than cap_depth_m. Measure both from the ground surface."
    uk: "має бути глибше за cap_depth_m. Обидві глибини відлічують від поверхні землі."
  input.design_load_smaller:
    en: "is below the service load of {service} kN. Give the larger, factored load, or leave it out."
    uk: "менше за експлуатаційне навантаження {service} кН. Задайте більше, граничне значення або приберіть ключ."
  input.repeated_name:
    en: "\"{name}\" is used for two supports. Give each its own name."
    uk: "«{name}» використано для двох опор. Дайте кожній свою назву."
  input.trial_incomplete:
    en: "lacks {keys}. Add what is missing, or remove the trial."
    uk: "не містить {keys}. Додайте те, чого бракує, або приберіть заданий розмір."
  input.no_trial: {en: "takes no trial size. Remove it.", uk: "не приймає заданих розмірів. Приберіть цей ключ."}
  input.unknown_key: {en: "is not a known key. Did you mean {nearest}?", uk: "— невідомий ключ. Можливо, {nearest}?"}
  input.unknown_word:
    en: "is \"{value}\", which is not known. Did you mean {nearest}? The choices are {choices}."
    uk: "має невідоме значення «{value}». Можливо, {nearest}? Допустимі значення: {choices}."
  input.missing: {en: "is missing. Add it.", uk: "відсутній. Додайте його."}
  input.too_small:
    en: "is {value}, but must be at least {bound}. Check the sign and the unit."
    uk: "дорівнює {value}, а має бути не менше {bound}. Перевірте знак і одиницю."
  input.too_large:
    en: "is {value}, but must be at most {bound}. Check the unit."
    uk: "дорівнює {value}, а має бути не більше {bound}. Перевірте одиницю."
  input.not_a_number:
    en: "is \"{value}\". Write a number, with a decimal point."
    uk: "має значення «{value}». Запишіть число з десятковою крапкою."
  input.not_whole: {en: "is \"{value}\". Write a whole number.", uk: "має значення «{value}». Запишіть ціле число."}
  input.not_a_flag: {en: "is \"{value}\". Write true or false.", uk: "має значення «{value}». Запишіть true або false."}
  input.not_text:
    en: "must be a short line of text. Write one, of up to 300 characters."
    uk: "має бути коротким рядком тексту. Запишіть його, до 300 знаків."
  input.not_a_list:
    en: "must be a list. Start each entry with \"- \", or put them in brackets."
    uk: "має бути списком. Почніть кожен елемент із «- » або візьміть їх у квадратні дужки."
  input.not_a_mapping:
    en: "must hold keys with values. Write each as \"key: value\"."
    uk: "має містити ключі зі значеннями. Запишіть кожен як «ключ: значення»."
  input.too_few:
    en: "has too few entries. Give at least {bound}."
    uk: "містить замало елементів. Задайте щонайменше {bound}."
  input.too_many: {en: "has too many entries. The limit is {bound}.", uk: "містить забагато елементів. Межа — {bound}."}
  input.newer_format:
    en: "is {value}, but this version reads format 1. Update Osnova, or correct the number."
    uk: "дорівнює {value}, а ця версія читає формат 1. Оновіть Osnova або виправте число."
  input.invalid:
    en: "has a value that cannot be read. See docs/project-file.md."
    uk: "має значення, яке не вдається прочитати. Див. docs/project-file.md."
  input.the_file: {en: "the file", uk: "файл"}
  input.repeated_key: {en: "{key} is given twice. Keep one.", uk: "ключ {key} задано двічі. Залиште один."}
  input.syntax:
    en: "this is not valid YAML or JSON ({problem}). Check the indents, colons and brackets here."
    uk: "порушено синтаксис YAML або JSON ({problem}). Перевірте тут відступи, двокрапки й дужки."
  input.unreadable:
    en: "cannot be read ({problem}). Check the path and its permissions."
    uk: "не вдається прочитати ({problem}). Перевірте шлях і права доступу."
  input.unwritable:
    en: "cannot be written ({problem}). Check the folder and its permissions."
    uk: "не вдається записати ({problem}). Перевірте теку і права доступу."
  input.not_utf8:
    en: "is not UTF-8 text. Save it as UTF-8."
    uk: "не є текстом у кодуванні UTF-8. Збережіть його в UTF-8."
  input.file_too_large:
    en: "is larger than the limit of {bound} MB. Check that it is a project file."
    uk: "перевищує межу {bound} МБ. Перевірте, чи це файл проєкту."
  input.too_complex:
    en: "is nested deeper than {depth} levels or expands to over {values} values. Simplify it."
    uk: "має понад {depth} рівнів вкладеності або розгортається більш ніж у {values} значень. Спростіть його."
  input.exists:
    en: "already exists. Choose another name, or add --force."
    uk: "уже існує. Оберіть іншу назву або додайте --force."
  input.unknown_format:
    en: "has an ending that cannot be written. Use one of {choices}."
    uk: "має розширення, яке не підтримується. Використайте одне з таких: {choices}."
  input.unknown_variant:
    en: "There is no variant \"{value}\". Did you mean {nearest}?"
    uk: "Варіанта «{value}» немає. Можливо, {nearest}?"
  input.unknown_option:
    en: "\"{value}\" is not a valid {option}. Use one of {choices}."
    uk: "«{value}» — недопустиме значення {option}. Використайте одне з таких: {choices}."
  input.no_durable:
    en: "durable-rules cannot run here (it needs Python 3.11 or 3.12, a C compiler and a decimal-point locale). Use the builtin matcher."
    uk: "durable-rules тут не працює (потрібні Python 3.11 або 3.12, компілятор C і локаль із десятковою крапкою). Використайте builtin."
  input.rates_need_concrete:
    en: "must give concrete_m3 when a currency is named, since missing rates are scaled from it. Add it."
    uk: "має містити concrete_m3, якщо задано валюту: за ним перераховують відсутні розцінки. Додайте його."
