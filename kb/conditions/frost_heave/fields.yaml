# Help for the keys of the project file that describe this condition.

fields:
  site.frost_heave:
    label: {en: "Frost heave", uk: "Морозне здимання"}
    enter:
      en: "Test results, or none. Left out, it is judged from the soil and the water."
      uk: "Результати випробувань або «немає». Якщо не задано, оцінюється за ґрунтом і рівнем води."
    where: &site_frost_heave_where {en: "Tests of frozen or freezing soil.", uk: "Випробування мерзлого ґрунту або ґрунту, що промерзає."}
    affects: {en: "The check of light foundations against lifting.", uk: "Перевірка легких фундаментів на випинання."}
  frost_heave.tangential_kpa:
    label: {en: "Tangential heave force", uk: "Дотична сила здимання"}
    enter:
      en: "Per square metre of frozen side. Left out, it is read from a table."
      uk: "На квадратний метр бічної поверхні в мерзлому ґрунті. Якщо не задано, береться з таблиці."
    where: *site_frost_heave_where
    affects: {en: "The force that lifts the foundation.", uk: "Сила, що випинає фундамент."}
  frost_heave.strain:
    label: {en: "Heave strain", uk: "Відносне морозне здимання"}
    enter:
      en: "As a fraction; needed only for a base above the frost depth."
      uk: "У частках одиниці; потрібне лише для підошви вище глибини промерзання."
    where: *site_frost_heave_where
    affects: {en: "The rise of the base.", uk: "Підняття підошви."}
