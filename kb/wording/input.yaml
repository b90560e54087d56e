# Faults in the input: each gives the cause and the remedy.

messages:
  input.layer: {en: "layer {number} \"{name}\"", uk: "шар {number} «{name}»"}
  input.unnamed_layer: {en: "layer {number}", uk: "шар {number}"}
  input.support: {en: "support {number} \"{name}\"", uk: "опора {number} «{name}»"}
  input.unnamed_support: {en: "support {number}", uk: "опора {number}"}
  input.borehole: {en: "borehole \"{name}\"", uk: "свердловина «{name}»"}
  input.unnamed_borehole: {en: "borehole {number}", uk: "свердловина {number}"}
  input.within: {en: "{outer}, {inner}", uk: "{outer}, {inner}"}
  input.more: {en: "…and {count} more.", uk: "…і ще {count}."}
  input.looks_like_density:
    en: "is {value}, which looks like a density in t/m³. Write the unit weight, {meant}, or `{value} t/m3`."
    uk: "дорівнює {value}, що схоже на щільність у т/м³. Запишіть питому вагу {meant} або «{value} т/м3»."
  input.looks_like_mpa:
    en: "is {value}, which looks like MPa. Write {meant}, or `{value} MPa`."
    uk: "дорівнює {value}, що схоже на МПа. Запишіть {meant} або «{value} МПа»."
  input.looks_like_kpa:
    en: "is {value}, which looks like kPa. Write {meant}, or `{value} kPa`."
    uk: "дорівнює {value}, що схоже на кПа. Запишіть {meant} або «{value} кПа»."
  input.looks_like_per_cent:
    en: "is {value}, which looks like per cent. Write {meant}, or `{value} %`."
    uk: "дорівнює {value}, що схоже на відсотки. Запишіть {meant} або «{value} %»."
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
    en: "is \"{value}\". Write one number."
    uk: "має значення «{value}». Запишіть одне число."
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
  input.disk_full:
    en: "cannot be written ({problem}). Free some space on the disk, or choose another."
    uk: "не вдається записати ({problem}). Звільніть місце на диску або оберіть інший."
  input.system_failure:
    en: "The system refused to read or write ({problem}). Check the free space on the disk, and the permissions."
    uk: "Система відмовила в читанні або записі ({problem}). Перевірте вільне місце на диску і права доступу."
  input.is_an_input:
    en: "is one that this command reads, so it is not replaced. Choose another name with -o."
    uk: "є вхідним для цієї команди, тому його не замінено. Задайте іншу назву параметром -o."
  input.is_a_project:
    en: "holds a project, rates or rules, so it is not replaced. Choose another name with -o."
    uk: "містить проєкт, розцінки або правила, тому його не замінено. Задайте іншу назву параметром -o."
  input.write_protected:
    en: "is write-protected, so it is not replaced. Choose another name, or lift the protection."
    uk: "захищено від запису, тому його не замінено. Оберіть іншу назву або зніміть захист."
  input.in_use:
    en: "is open in Word, Excel or another program. Close it there, or choose another name."
    uk: "відкрито у Word, Excel або іншій програмі. Закрийте його там або оберіть іншу назву."
  input.copy_kept: {en: "The earlier file is kept as {path}", uk: "Попередній файл збережено як {path}"}
  input.not_utf8:
    en: "is not UTF-8 text. Save it as UTF-8."
    uk: "не є текстом у кодуванні UTF-8. Збережіть його в UTF-8."
  input.empty_file: {en: "is empty. Check that it was saved.", uk: "порожній. Перевірте, чи його збережено."}
  input.not_text_file:
    en: "is not text, or its encoding is damaged or unknown. Save it again as UTF-8."
    uk: "не є текстовим або має пошкоджене чи невідоме кодування. Збережіть його знову в UTF-8."
  input.not_a_project:
    en: "is a table or a survey, not YAML or JSON. Make a project from it with `osnova import`."
    uk: "є таблицею або даними вишукувань, а не YAML чи JSON. Створіть із нього проєкт командою «osnova import»."
  input.control_character:
    en: "this line holds a control character. Delete it, or type the line again."
    uk: "у цьому рядку є керівний символ. Видаліть його або наберіть рядок заново."
  input.tab_indent:
    en: "this line is indented with a tab, which YAML does not allow. Use spaces."
    uk: "відступ у цьому рядку зроблено табуляцією, а YAML цього не допускає. Використайте пробіли."
  input.bad_merge:
    en: "<< must be followed by an alias of a mapping, such as *loam, or a list of them. Correct it or remove it."
    uk: "після << має стояти посилання на набір ключів, як-от *loam, або список таких посилань. Виправте або приберіть його."
  input.repeats: {en: "repeats {key}. Keep one.", uk: "повторює ключ {key}. Залиште один."}
  input.comma_ambiguous:
    en: "is \"{value}\", where the mark may set off either decimals or thousands. Write {whole}, or give fewer or more decimals."
    uk: "має значення «{value}», де знак може відділяти і дробову частину, і тисячі. Запишіть {whole} або змініть кількість десяткових знаків."
  input.wrong_unit:
    en: "is \"{value}\", which is not a number in a unit that fits. Use {choices:or}."
    uk: "має значення «{value}», а це не число у придатних одиницях. Використайте {choices:or}."
  input.per_metre:
    en: "is \"{value}\", but only a wall takes loads per metre. Give the whole force, or make the support a wall."
    uk: "має значення «{value}», але на метр задають лише навантаження від стіни. Задайте повну силу або змініть вид опори."
  input.row_length:
    en: "has {count} {count|value|values} instead of {bound}. Put a space after each comma between values, or use decimal points."
    uk: "містить {count} {count|значення|значення|значень} замість {bound}. Ставте пробіл після коми між значеннями або пишіть десяткову крапку."
  input.table_needs_a_file:
    en: "names a file, which only a project read from disk may do. Import the table and give its layers as a list."
    uk: "містить назву файлу, а це можливо лише в проєкті, прочитаному з диска. Імпортуйте таблицю й задайте шари списком."
  input.file_too_large:
    en: "is larger than the limit of {bound} MB. Check that it is the right file, or split it."
    uk: "перевищує межу {bound} МБ. Перевірте, чи це потрібний файл, або розділіть його."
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
  input.wall_place:
    en: "must give both ends of the wall. Write [x1, y1, x2, y2]."
    uk: "має задавати обидва кінці стіни. Запишіть [x1, y1, x2, y2]."
  input.column_place:
    en: "must be one point for a column. Write [x, y]."
    uk: "для колони має бути однією точкою. Запишіть [x, y]."
  input.wall_without_length:
    en: "puts both ends of the wall at one point. Correct one of them."
    uk: "ставить обидва кінці стіни в одну точку. Виправте один із них."
  input.count_against_places:
    en: "differs from the number of places in `at`, {count}. Correct the count, or leave it out."
    uk: "не збігається з кількістю точок в `at` ({count}). Виправте кількість або вилучіть її."
  input.place_taken:
    en: "is a place where another support already stands. Remove or move one of them."
    uk: "вказує на місце, де вже стоїть інша опора. Вилучіть або перемістіть одну з них."
  input.place_off_plan:
    en: "lies off the plan. Measure in metres from the plan's corner, with x along its length."
    uk: "лежить поза планом. Відлічуйте метри від кута плану, x — уздовж довжини."
  input.grid_off_plan:
    en: "adds up to {value} m, and the side is {side} m. Correct the bays or the side."
    uk: "у сумі дає {value} м, а сторона — {side} м. Виправте прольоти або сторону."
  input.grid_too_small:
    en: "has {crossings} crossings for {count} columns. Add bays, or correct the counts."
    uk: "має замало перетинів осей: їх {crossings}, а колон {count}. Додайте прольоти або виправте кількість."
  input.level_lacking:
    en: "is missing, though other levels are given. Give the absolute level of the surface here."
    uk: "не задано, хоча інші позначки є. Задайте абсолютну позначку поверхні."
  input.level_far_off:
    en: "is {value} m from the planned level of {planned:g} m, which is past 30 m or below the whole borehole. Give both as absolute levels."
    uk: "відрізняється від планувальної позначки {planned:g} м на {value} м: це понад 30 м або глибше за всю свердловину. Задайте обидві позначки як абсолютні."
  input.no_such_borehole:
    en: "names no borehole of the site. Use one of: {names}."
    uk: "не збігається з назвою жодної свердловини. Вкажіть одну з цих: {names}."
  input.no_such_key: {en: "is not a known key. The keys here are {choices}.", uk: "— невідомий ключ. Тут можливі такі: {choices}."}
  input.no_such_word:
    en: "is \"{value}\", which is not known. The choices are {choices}."
    uk: "має невідоме значення «{value}». Допустимі значення: {choices}."
  input.number_alone: {en: "is \"{value}\". Write the number alone.", uk: "має значення «{value}». Запишіть саме лише число."}
  input.sand_of_no_size:
    en: "is \"{value}\", a sand of no stated size. Add it: gravelly, coarse, medium, fine or silty."
    uk: "має значення «{value}», тобто пісок без крупності. Допишіть її: гравіюватий, крупний, середньої крупності, дрібний або пилуватий."
  input.both_in_kgf:
    en: "is {value} beside a modulus of {modulus}, so both look like kgf/cm². Write {c_kpa} kPa and {e_mpa} MPa, or put kgf/cm2 after each."
    uk: "дорівнює {value} за модуля {modulus}, тож обидва значення схожі на кгс/см². Запишіть {c_kpa} кПа і {e_mpa} МПа або допишіть до кожного кгс/см2."
  input.like_kgf:
    en: "is {value}, which is unusual for this soil and is used as it stands. If it is in kgf/cm², write {meant}."
    uk: "дорівнює {value}, що незвично для цього ґрунту; значення прийнято як є. Якщо воно в кгс/см², запишіть {meant}."
  input.water_like_level:
    en: "is {value:g} m, far below the {depth} m that are described, and looks like an elevation. It is used as a depth; if it is a level, subtract it from the ground's."
    uk: "дорівнює {value:g} м, що набагато глибше за описані {depth} м і схоже на абсолютну позначку. Його прийнято за глибину; якщо це позначка, відніміть її від позначки поверхні."
  input.price_needs_concrete:
    en: "is {value}, or {ratio} times its built-in relative rate, so it looks like money. Add the price of concrete_m3, from which the missing rates are scaled."
    uk: "дорівнює {value}, тобто відношення до вбудованої відносної розцінки становить {ratio}, і це схоже на ціну в грошах. Додайте ціну concrete_m3: за нею перераховують відсутні розцінки."
  input.other_currency:
    en: "is \"{value}\", but the book is in {currency}. Give every price in one currency."
    uk: "має значення «{value}», а розцінки задано в {currency}. Подайте всі ціни в одній валюті."
  input.price_per_other_unit:
    en: "is \"{value}\", but this item is measured in {unit}. Give its price for that unit."
    uk: "має значення «{value}», а одиниця цієї позиції — {unit}. Задайте ціну за цю одиницю."
  input.form.at:
    en: "must be a list of places. Write [[0, 0], [6, 0]] for columns, or [[0, 0, 12, 0]] for a wall."
    uk: "має бути списком місць. Запишіть [[0, 0], [6, 0]] для колон або [[0, 0, 12, 0]] для стіни."
  input.form.grid:
    en: "must list the bays in metres: under grid, write x_m: [6, 6, 6] and y_m: [6, 6]."
    uk: "має перелічувати прольоти в метрах: у grid запишіть x_m: [6, 6, 6] і y_m: [6, 6]."
  input.form.section_m:
    en: "must be two sides in metres. Write [0.4, 0.4]."
    uk: "має містити дві сторони в метрах. Запишіть [0.4, 0.4]."
  input.form.combinations:
    en: "must be a list of load sets. Start each with \"- \" and give its n_kn, and any m_knm, h_kn and state."
    uk: "має бути списком сполучень. Почніть кожне з «- » і задайте n_kn, а за потреби m_knm, h_kn і state."
  input.more_keys:
    en: "Optional keys for levels, the plan and further loads. Copy those that you need into their sections above."
    uk: "Необов’язкові ключі для позначок, плану й інших навантажень. Перенесіть потрібні до їхніх розділів вище."
  input.no_such_variant:
    en: "names \"{value}\", which is no variant. `osnova consult --all` lists them."
    uk: "містить «{value}», а такого варіанта немає. Їх перелічує «osnova consult --all»."
  input.variant_not_found:
    en: "There is no variant \"{value}\". `osnova consult --all` lists them."
    uk: "Варіанта «{value}» немає. Їх перелічує «osnova consult --all»."
  input.key_not_found: {en: "there is no key {value}. `osnova schema` lists them.", uk: "ключа {value} немає. Їх перелічує «osnova schema»."}
