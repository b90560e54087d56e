# The web server, and the frame around its pages.

messages:
  web.serving: {en: "Osnova is at {url} (Ctrl+C stops it).", uk: "Osnova працює за адресою {url} (зупинити: Ctrl+C)."}
  web.serving_openly:
    en: "Anyone who can reach this computer can use it: there is no password."
    uk: "Нею може скористатися кожен, хто має мережевий доступ до цього комп’ютера: пароля немає."
  web.cannot_listen:
    en: "Cannot listen on {host}, port {port}: the port is taken or the address is wrong. Try another --port; 0 picks a free one."
    uk: "Не вдається відкрити порт {port} на {host}: порт зайнятий або адреса хибна. Задайте інший --port; 0 обирає вільний."
  web.refused.host:
    en: "The server does not answer to this name. Use localhost, or start it with --allow-host NAME."
    uk: "Сервер не відповідає на це ім’я. Використайте localhost або запустіть його з --allow-host."
  web.refused.origin:
    en: "The request came from a page of another site. Send it from Osnova's own pages or from a program."
    uk: "Запит надійшов зі сторінки іншого сайту. Надішліть його зі сторінок цього застосунку або з програми."
  web.refused.too_large:
    en: "The request is larger than {bound} MB. Send a smaller file."
    uk: "Запит більший за {bound} МБ. Надішліть менший файл."
  web.refused.not_json:
    en: "The body of the request is not a JSON object. Send the project itself, as JSON in UTF-8."
    uk: "Тіло запиту не є об’єктом JSON. Надішліть сам проєкт у форматі JSON, у кодуванні UTF-8."
  web.refused.not_a_project:
    en: "is not an Osnova project. To bring in a soil table, use “Import a table”."
    uk: "не є проєктом. Щоб завантажити таблицю ґрунтів, скористайтеся кнопкою «Імпорт таблиці»."
  web.refused.too_many_points:
    en: "The map has more than {bound} points. Take fewer, or draw it with “osnova sweep”."
    uk: "Карта має понад {bound} точок. Задайте менше або побудуйте її командою «osnova sweep»."
  web.refused.parameter:
    en: "is missing or has a value that is not allowed. See /openapi.json."
    uk: "не задано або має недопустиме значення. Див. /openapi.json."
  web.tab.consult: {en: Consult, uk: Консультація}
  web.tab.steps: {en: Steps, uk: Кроки}
  web.tab.exercises: {en: Exercises, uk: Вправи}
  web.tab.rules: {en: Rules, uk: Правила}
  web.language: {en: Language, uk: Мова}
  web.footer:
    en: "Early-stage advice by DBN V.2.1-10-2009; a licensed engineer must check it. The server saves none of your data."
    uk: "Попередня рекомендація за ДБН В.2.1-10-2009; її має перевірити сертифікований інженер. Сервер не записує ваших даних."
  web.retry: {en: Try again, uk: Повторити}
  web.error.unreachable:
    en: "The server does not answer. Your data is kept in this browser; start “osnova serve” again."
    uk: "Сервер не відповідає. Ваші дані збережено в цьому браузері; запустіть «osnova serve» знову."
  web.error.failed:
    en: "The server could not finish this request. Your data is kept in this browser."
    uk: "Сервер не зміг виконати цей запит. Ваші дані збережено в цьому браузері."
  web.error.page:
    en: "This page could not be opened. Check that the server is running."
    uk: "Не вдалося відкрити цю сторінку. Перевірте, чи працює сервер."
  web.untitled: {en: Untitled project, uk: Проєкт без назви}
