# What `osnova rules check` finds. Each message gives the cause and the remedy.

messages:
  fault.kind_format: {en: bad format, uk: порушено формат}
  fault.kind_unknown: {en: unknown name, uk: невідома назва}
  fault.kind_cycle: {en: cycle, uk: цикл}
  fault.kind_never_fires: {en: never fires, uk: ніколи не спрацює}
  fault.kind_contradiction: {en: contradiction, uk: суперечність}
  fault.kind_gap: {en: gap, uk: прогалина}
  fault.kind_overlap: {en: overlap, uk: перекриття}
  fault.kind_source: {en: source, uk: джерело}
  fault.kind_wording: {en: wording, uk: формулювання}
  fault.kind_example: {en: example, uk: приклад}
  fault.place: {en: "{name} [{kind}]", uk: "{name} [{kind}]"}
  fault.clean:
    en: "No faults in {count} {count|rule|rules}."
    uk: "Перевірено {count} {count|правило|правила|правил}, помилок немає."
  fault.total: {en: "{count} {count|fault|faults}.", uk: "{count} {count|помилка|помилки|помилок}."}

  fault.no_fact: {en: "there is no fact {name}. Did you mean {nearest}?", uk: "факту {name} немає. Можливо, {nearest}?"}
  fault.no_calculator:
    en: "there is no calculator {name}. Did you mean {nearest}?"
    uk: "розрахунку {name} немає. Можливо, {nearest}?"
  fault.no_measure:
    en: "there is no measure {name}. Declare it under measures, or did you mean {nearest}?"
    uk: "заходу {name} немає. Опишіть його в розділі measures. Чи, можливо, це {nearest}?"
  fault.no_setting:
    en: "there is no setting {name}. Did you mean {nearest}?"
    uk: "параметра {name} немає. Можливо, {nearest}?"
  fault.no_hazard:
    en: "there is no hazard {name}. Declare it under hazards, or did you mean {nearest}?"
    uk: "особливої умови {name} немає. Опишіть її в розділі hazards. Чи, можливо, це {nearest}?"
  fault.no_mark:
    en: "there is no mark {name}. Declare it under marks, or did you mean {nearest}?"
    uk: "позначки {name} немає. Опишіть її в розділі marks. Чи, можливо, це {nearest}?"
  fault.no_class:
    en: "the hazard has no class {name}. Add it to its classes, or did you mean {nearest}?"
    uk: "ця умова не має класу {name}. Додайте його до classes. Чи, можливо, це {nearest}?"
  fault.no_item:
    en: "there is no cost item {name}. Did you mean {nearest}?"
    uk: "статті витрат {name} немає. Можливо, {nearest}?"
  fault.not_a_number:
    en: "{fact} cannot be {value}. Write a number, with a decimal point and no unit."
    uk: "{fact} не може мати значення {value}. Запишіть число з десятковою крапкою, без одиниці."
  fault.not_a_flag:
    en: "{fact} cannot be {value}. Write true or false."
    uk: "{fact} не може мати значення {value}. Запишіть true або false."
  fault.not_a_word:
    en: "{fact} cannot be {value}. The choices are {choices}."
    uk: "{fact} не може мати значення {value}. Допустимі значення: {choices}."
  fault.not_a_text:
    en: "{fact} cannot be {value}: it is free text, for wording only. Test another fact."
    uk: "{fact} не може мати значення {value}: це довільний текст, лише для пояснень. Перевіряйте інший факт."
  fault.repeated_id:
    en: "rule ids repeat. Give this rule an id of its own."
    uk: "правило з таким id уже є. Дайте цьому інший id."
  fault.declared_twice:
    en: "it is declared twice. Choose another name."
    uk: "цю назву вже використано. Оберіть іншу."

  fault.empty_list:
    en: "the list for {fact} is empty. Name at least one value."
    uk: "список для {fact} порожній. Назвіть хоча б одне значення."
  fault.mixed_scopes:
    en: "a rule about a variant may not test layers, find hazards or mark layers. Test variant.bearing_… instead, or mark the layer in a rule of its own."
    uk: "правило про варіант не може перевіряти шари, виявляти особливі умови чи позначати шари. Перевіряйте variant.bearing_… або позначте шар окремим правилом."
  fault.mark_without_layer:
    en: "only a rule about a layer may mark it. Add a condition on a layer.… fact."
    uk: "позначити шар може лише правило про шар. Додайте умову на факт layer.…"
  fault.no_conclusion:
    en: "it concludes nothing. Write what follows under then."
    uk: "правило не має висновку. Запишіть його в then."
  fault.no_value:
    en: "no value of {fact} meets its conditions. Check whether the bounds are swapped."
    uk: "жодне значення {fact} не відповідає умовам. Перевірте, чи не переплутано межі."
  fault.no_variant:
    en: "no variant of the catalogue meets all its conditions. Drop one of them."
    uk: "жоден варіант каталогу не відповідає всім умовам разом. Приберіть одну з них."
  fault.absent:
    en: "it tests {fact}, which {other} says is not there. Drop one of the two."
    uk: "правило перевіряє {fact}, якого за умовою {other} немає. Приберіть одну з двох умов."
  fault.never_concluded:
    en: "no rule that can fire gives {fact} such a value. Add one, or drop the condition."
    uk: "жодне правило, здатне спрацювати, не надає {fact} такого значення. Додайте таке правило або приберіть умову."
  fault.class_too_late:
    en: "{fact} itself follows from a class, so it is known too late to find anything more. Test what it follows from."
    uk: "{fact} сам випливає з класу, тому стає відомим запізно для нових висновків. Перевіряйте те, з чого він випливає."
  fault.cycle:
    en: "it rests on its own conclusion: {chain}. Start the chain from the project's data."
    uk: "правило спирається на власний висновок: {chain}. Почніть ланцюг із даних проєкту."
  fault.from_negation:
    en: "{fact} is false only after all hazards and marks are found, so none can be found from that. Test the project's data instead."
    uk: "{fact} стає хибним лише після виявлення всіх умов і позначок, тому виводити їх із цього не можна. Перевіряйте натомість дані проєкту."

  fault.overruled:
    en: "whenever it fires, {other} throws the variant out, so it has no effect. Narrow one of the two."
    uk: "щоразу, коли воно спрацьовує, {other} відкидає варіант, тож воно нічого не дає. Звузьте одне з двох."
  fault.conflicting_measures:
    en: "it requires {first} wherever {other} requires {second}, and the two conflict. Keep one."
    uk: "воно вимагає {first} там, де {other} вимагає {second}, а ці заходи несумісні. Залиште один."
  fault.two_answers:
    en: "on the same conditions {other} gives {what} another value. Keep one."
    uk: "за тих самих умов {other} надає {what} іншого значення. Залиште одне."
  fault.gap:
    en: "neither it nor {other} covers {range}. Make the bounds meet: at_most with above, or below with at_least."
    uk: "ні воно, ні {other} не охоплює {range}. Зімкніть межі: at_most з above або below з at_least."
  fault.overlap:
    en: "both it and {other} cover {range}, and conclude differently. Pair at_most with above, or below with at_least."
    uk: "і воно, і {other} охоплюють {range}, а висновки різні. Поєднуйте at_most з above або below з at_least."
  fault.point: {en: "{fact} = {value:g}", uk: "{fact} = {value:g}"}
  fault.range:
    en: "{low:g} {first} {fact} {second} {high:g}"
    uk: "{low:g} {first} {fact} {second} {high:g}"

  fault.no_document:
    en: "basis {basis} needs doc to be one of {choices}. For any other document write basis practice, and its name under clause."
    uk: "для basis {basis} ключ doc має бути одним із таких: {choices}. Для іншого документа запишіть basis practice, а його назву — у clause."
  fault.no_clause:
    en: "the source has no clause. Give it in quotes, or write basis practice."
    uk: "у джерелі не вказано пункт. Запишіть clause в лапках або basis practice."
  fault.no_such_clause:
    en: "the norm has no clause {clause}: section {section} has {count}. Check the number."
    uk: "у нормах немає пункту {clause}: у підрозділі {section} їх {count}. Перевірте номер."
  fault.blank: {en: "the text is blank ({lang}). Write it.", uk: "текст порожній ({lang}). Напишіть його."}
  fault.other_values:
    en: "only one of the two languages shows {names}. Use the same values in both."
    uk: "{names} є лише в одній із двох мов. Використайте в обох ті самі значення."
  fault.out_of_sight:
    en: "the text shows {fact}, which is not known where this rule fires. Add a condition on it, or leave it out."
    uk: "у тексті є {fact}, невідомий там, де спрацьовує це правило. Додайте умову на нього або приберіть із тексту."
  fault.bad_placeholder:
    en: "{text} is not a value to fill in. Braces hold a fact's name, perhaps with a format such as :.1f."
    uk: "{text} не є значенням для підстановки. У фігурних дужках пишуть назву факту, за потреби з форматом на зразок :.1f."
  fault.format_of_word:
    en: "{fact} is not a number. Remove its format."
    uk: "{fact} не є числом. Приберіть формат."
  fault.no_message:
    en: "the message {name} is missing. Add it under messages."
    uk: "бракує повідомлення {name}. Додайте його до messages."
  fault.no_examples:
    en: "it needs an example under fires and one under holds. Add them."
    uk: "потрібен приклад у fires і приклад у holds. Додайте їх."
  fault.not_fired:
    en: "the rule does not fire on this example: the condition on {fact} is not met. Mend one or the other."
    uk: "на цьому прикладі правило не спрацьовує: не виконано умову на {fact}. Виправте правило або приклад."
  fault.fired:
    en: "the rule fires on this example, though it is listed under holds. Mend one or the other."
    uk: "на цьому прикладі правило спрацьовує, хоча його наведено в holds. Виправте правило або приклад."
