# The keys `adopt` and `document`.

fields:
  project.adopt:
    label: {en: "Adopted variant", uk: "Прийнятий варіант"}
    enter: {en: "The variant to justify, if it is not the first in rank.", uk: "Варіант, який треба обґрунтувати, якщо він не перший за рейтингом."}
    where: {en: "The designer's decision.", uk: "Рішення проєктувальника."}
    affects: &the_report {en: "The report and the drawings.", uk: "Звіт і креслення."}
  adopt.variant:
    label: {en: "Variant", uk: "Варіант"}
    enter: {en: "The id of a feasible variant, such as driven_pile.", uk: "Код придатного варіанта, наприклад driven_pile."}
    where: {en: "The list of variants.", uk: "Перелік варіантів."}
    affects: *the_report
  adopt.reason:
    label: {en: "Designer's reason", uk: "Підстава проєктувальника"}
    enter: {en: "Why this variant is adopted, in a sentence or two.", uk: "Чому прийнято саме цей варіант, одним-двома реченнями."}
    where: {en: "The contractor's plant, the schedule, the client's wishes.", uk: "Можливості підрядника, строки, вимоги замовника."}
    affects: {en: "The conclusion of the report.", uk: "Висновок звіту."}
  project.document:
    label: {en: "Title block", uk: "Основний напис"}
    enter: {en: "The code of the document and those who sign it.", uk: "Шифр документа та особи, які його підписують."}
    where: &the_brief {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: *the_report
  document.code:
    label: {en: "Code", uk: "Шифр"}
    enter: {en: "The code of the document, such as 12-26-KB.", uk: "Позначення документа, наприклад 12-26-КБ."}
    where: *the_brief
    affects: *the_report
  document.client:
    label: {en: "Client", uk: "Замовник"}
    enter: {en: "The client's name.", uk: "Назва замовника."}
    where: *the_brief
    affects: *the_report
  document.organisation:
    label: {en: "Design office", uk: "Проєктна організація"}
    enter: {en: "The name of the design office.", uk: "Назва проєктної організації."}
    where: *the_brief
    affects: *the_report
  document.author:
    label: {en: "Prepared by", uk: "Розробив"}
    enter: {en: "The author's name.", uk: "Прізвище автора."}
    where: *the_brief
    affects: *the_report
  document.checker:
    label: {en: "Checked by", uk: "Перевірив"}
    enter: {en: "The checker's name.", uk: "Прізвище того, хто перевіряє."}
    where: *the_brief
    affects: *the_report
  document.date:
    label: {en: "Date", uk: "Дата"}
    enter: {en: "The date of issue, as it is to be printed.", uk: "Дата випуску в тому вигляді, як її слід надрукувати."}
    where: *the_brief
    affects: *the_report

messages:
  adopt.refused:
    en: "“{name}” cannot be adopted: its status is “{status}”. {reasons:sentences} {remedy}"
    uk: "Варіант «{name}» прийняти не можна: його стан — «{status}». {reasons:sentences} {remedy}"
  adopt.take_feasible: {en: "Adopt a feasible variant, such as {ids:or}.", uk: "Прийміть придатний варіант, наприклад {ids:or}."}
  adopt.none_feasible: {en: "No variant is feasible yet.", uk: "Придатних варіантів поки немає."}
  adopt.not_considered:
    en: "“{name}” cannot be adopted: it is not among the variants considered for this project. {remedy}"
    uk: "Варіант «{name}» прийняти не можна: для цього проєкту його не розглядають. {remedy}"
  adopt.nothing_to_draw:
    en: "There is no foundation to draw: no variant is feasible yet. `osnova consult` says what is lacking."
    uk: "Креслити нічого: придатних варіантів поки немає. Чого бракує, покаже `osnova consult`."
