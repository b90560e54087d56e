# An office's or a teacher's own rules: faults in their files, and what stands in where the project is silent.

facts:
  building.length_m_data: {type: word, words: [given, none, missing], label: {en: length of the building, uk: довжина будівлі}}
  building.width_m_data: {type: word, words: [given, none, missing], label: {en: width of the building, uk: ширина будівлі}}
  building.height_m_data: {type: word, words: [given, none, missing], label: {en: height of the building, uk: висота будівлі}}

messages:
  assume.own_rules:
    en: "Own rules were applied on top of the built-in ones: {files}."
    uk: "На додачу до вбудованих застосовано власні правила: {files}."
  book.page_own: {en: Own rules, uk: Власні правила}
  own.ask_length_m: {en: Take the length of the building from its plan., uk: Візьміть довжину будівлі з її плану.}
  own.ask_width_m: {en: Take the width of the building from its plan., uk: Візьміть ширину будівлі з її плану.}
  own.ask_height_m: {en: Take the height of the building from its section., uk: Візьміть висоту будівлі з її розрізу.}
  own.without_length_m:
    en: One of your own rules depends on the length of the building, which is not given.
    uk: Одне з власних правил залежить від довжини будівлі, а її не задано.
  own.without_width_m:
    en: One of your own rules depends on the width of the building, which is not given.
    uk: Одне з власних правил залежить від ширини будівлі, а її не задано.
  own.without_height_m:
    en: One of your own rules depends on the height of the building, which is not given.
    uk: Одне з власних правил залежить від висоти будівлі, а її не задано.
  own.facts: {en: Facts, uk: Факти}
  own.measures: {en: Measures, uk: Заходи}
  own.items: {en: Cost items, uk: Статті витрат}
  own.nothing_listed:
    en: "Nothing matches \"{word}\". Try a shorter word."
    uk: "За словом «{word}» нічого не знайдено. Спробуйте коротше."

  own.unreadable:
    en: "the rules cannot be read ({problem}). Check the path and its permissions."
    uk: "правила не вдається прочитати ({problem}). Перевірте шлях і права доступу."
  own.not_a_file: {en: "is not an ordinary file. Remove it.", uk: "не є звичайним файлом. Приберіть його."}
  own.empty_folder:
    en: "the folder has no .yaml, .yml or .json file. Check the path."
    uk: "у теці немає файлів .yaml, .yml чи .json. Перевірте шлях."
  own.folder_too_large:
    en: "the folder holds too much; the limit is {files} rule files of {size} MB in all. Keep the rules in a folder of their own."
    uk: "у теці забагато вмісту; межа — {files} файлів правил загальним обсягом {size} МБ. Тримайте правила в окремій теці."
  own.too_many_entries:
    en: "there are over {bound} rules, measures, hazards, marks or messages. Use fewer."
    uk: "правил, заходів, умов, позначок або повідомлень понад {bound}. Зменште їх кількість."
  own.no_format:
    en: "a rule file starts with \"format: 1\". Add that line."
    uk: "файл правил починається рядком «format: 1». Додайте його."
  own.closed_section:
    en: "own rules are data and bring no calculations, so this section is not read. A file may hold {choices}."
    uk: "власні правила — це дані без розрахунків, тому цей розділ не читається. Файл може містити {choices}."
  own.merge_key:
    en: "merge keys (<<) are not read. Write the keys out."
    uk: "ключі злиття (<<) не читаються. Випишіть ключі повністю."
  own.bad_id:
    en: "it needs an id of the form topic.name in small Latin letters, such as office.no-pads-on-fill."
    uk: "потрібен id у вигляді тема.назва малими латинськими літерами, наприклад office.no-pads-on-fill."
  own.bad_name:
    en: "a name takes up to 40 small Latin letters, digits and underscores. Rename it."
    uk: "назва може містити до 40 малих латинських літер, цифр і підкреслень. Змініть її."
  own.bad_message:
    en: "own messages are word.<class> and book.topic_<topic>. Put other wording in the rule itself."
    uk: "власні повідомлення мають вигляд word.<клас> або book.topic_<тема>. Інший текст запишіть у самому правилі."
  own.no_source:
    en: "it has no source. Add one, with basis practice and your document under clause."
    uk: "не вказано джерело. Додайте source з basis practice і назвою вашого документа в clause."
  own.no_because:
    en: "it has no wording. Say under because what the reader should be told."
    uk: "немає пояснення. Запишіть у because, що слід повідомити читачеві."
  own.no_examples:
    en: "it has no examples. Add examples, with one under fires and one under holds."
    uk: "немає прикладів. Додайте examples з одним прикладом у fires і одним у holds."
  own.unquoted_clause:
    en: "put the clause in quotes, or 7.10 would read as 7.1."
    uk: "візьміть номер пункту в лапки, інакше 7.10 читатиметься як 7.1."
  own.text_length:
    en: "a text takes 1 to {bound} characters in each language. Rewrite it."
    uk: "текст кожною мовою має містити від 1 до {bound} знаків. Перепишіть його."
  own.plain_text:
    en: "this must be plain text, neither blank nor with braces: values are filled in only under because and ask."
    uk: "тут потрібен непорожній текст без фігурних дужок: значення підставляються лише в because та ask."
  own.bad_condition:
    en: "the condition on {fact} cannot be read. Write a value, a list of words, or bounds: above, at_least, below, at_most, not."
    uk: "умову на {fact} не вдається прочитати. Запишіть значення, список слів або межі: above, at_least, below, at_most, not."
  own.bad_example:
    en: "an example gives each fact one value: a word, true, false, or a number with a decimal point."
    uk: "у прикладі кожен факт має одне значення: слово, true, false або число з десятковою крапкою."
  own.bad_conclusion:
    en: "then must be reject, not_applicable or advise, or hold some of the keys {choices}."
    uk: "then має бути reject, not_applicable чи advise або містити ключі з такого переліку: {choices}."
  own.unknown_conclusion:
    en: "then has no key {name}. Did you mean {nearest}?"
    uk: "у then немає ключа {name}. Можливо, {nearest}?"
  own.undecided_asks:
    en: "an undecided verdict must say what to find out. Write verdict: undecided, and ask with a field and a text."
    uk: "невизначений висновок має казати, що з’ясувати. Запишіть verdict: undecided та ask із ключами field і text."
  own.class_needs_hazard: {en: "a class belongs to a hazard. Add hazard.", uk: "клас належить особливій умові. Додайте hazard."}
  own.paper_sets:
    en: "a paper's method is advice and may not change a calculation. Remove set."
    uk: "метод зі статті є порадою і не може змінювати розрахунок. Приберіть set."
  own.rule_too_large:
    en: "a rule may have {tests} tests, {combinations} combinations of listed words and {examples} examples. Split it."
    uk: "правило може мати до {tests} перевірок, {combinations} поєднань слів зі списків і {examples} прикладів. Поділіть його."
  own.bad_cost:
    en: "the amount must be from 0 to {bound} for each m² of plan or metre of perimeter. Check it."
    uk: "кількість на 1 м² плану або 1 м периметра має бути від 0 до {bound}. Перевірте її."
  own.ranking_fact:
    en: "{fact} is known only after every verdict is given. To rank a variant last, set last_resort to 1."
    uk: "{fact} стає відомим лише після всіх висновків. Щоб поставити варіант останнім, задайте last_resort: 1 у set."
  own.check_fact:
    en: "{fact} is known only after the size is chosen, so it can lead to advice or measures only. For a larger margin, set resistance_factor or pile_reliability."
    uk: "{fact} стає відомим лише після вибору розміру, тому з нього можуть випливати тільки поради й заходи. Для більшого запасу задайте resistance_factor або pile_reliability."
  own.built_in_hazard:
    en: "{name} is built in, and its calculations need the survey data that it is found from. Declare a hazard or mark of your own."
    uk: "{name} — вбудована назва, а її розрахунки потребують даних вишукувань, з яких її виявляють. Опишіть власну умову або позначку."
  own.bad_demand:
    en: "an own rule may demand only {choices}, and only where variant.family is shallow."
    uk: "власне правило може вимагати лише {choices}, і тільки за умови variant.family: shallow."
  own.bad_setting:
    en: "an own rule may not set {name}. It may set {choices}."
    uk: "власне правило не може задавати {name}. Воно може задавати {choices}."
  own.setting_range:
    en: "{name} must be from {low} to {high}: own rules may tighten the norm, never loosen it."
    uk: "{name} має бути від {low} до {high}: власні правила можуть посилювати вимоги норм, але не послаблювати."
  own.bad_field:
    en: "the field must be a path such as site.groundwater_depth_m. Correct it."
    uk: "поле має бути шляхом на зразок site.groundwater_depth_m. Виправте його."
