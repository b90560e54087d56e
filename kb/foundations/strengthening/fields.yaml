# Help for the keys of an existing building.

fields:
  building.existing:
    label: {en: "Existing foundations", uk: "Існуючі фундаменти"}
    enter: {en: "Only for a building that already stands. The supports then hold the new loads.", uk: "Лише для вже зведеної будівлі. Тоді в опорах задають нові навантаження."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Ways to strengthen are compared, in place of new foundations.", uk: "Замість нових фундаментів порівнюються способи підсилення."}
  existing.depth_m:
    label: {en: "Depth of the bases", uk: "Глибина закладання"}
    enter: {en: "From the ground surface; one level for the whole building.", uk: "Від поверхні землі; один рівень для всієї будівлі."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Every way to strengthen.", uk: "Усі способи підсилення."}
  existing.age_years:
    label: {en: "Time under load", uk: "Тривалість експлуатації"}
    enter: {en: "Years since the building was finished.", uk: "Кількість років від завершення будівництва."}
    where: {en: "The building's passport.", uk: "Технічний паспорт будівлі."}
    affects: {en: "The soil's gain under long loading.", uk: "Зміцнення ґрунту від тривалого обтиснення."}
  existing.state:
    label: {en: "State of the foundations", uk: "Стан тіла фундаментів"}
    enter: {en: "Sound; weakened, if grout and a jacket can restore them; or ruined.", uk: "Справний; ослаблений, якщо його відновлять цементація й обойма; або зруйнований."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Whether the old foundations may go on carrying load.", uk: "Чи можуть існуючі фундаменти й далі нести навантаження."}
  existing.cracked:
    label: {en: "Cracks from settlement", uk: "Тріщини від осідань"}
    enter: {en: "Yes if the building shows cracks or other signs of uneven settlement.", uk: "Так, якщо будівля має тріщини або інші ознаки нерівномірних осідань."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "The soil's gain, and the added settlement that is tolerated.", uk: "Зміцнення ґрунту й допустиме додаткове осідання."}
  existing.footings:
    label: {en: "Footings", uk: "Фундаменти"}
    enter: {en: "One entry for each support.", uk: "Один запис для кожної опори."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Every way to strengthen.", uk: "Усі способи підсилення."}
  old_footing.support:
    label: {en: "Support", uk: "Опора"}
    enter: {en: "The name of the support that stands on it.", uk: "Назва опори, яка на ньому стоїть."}
    where: {en: "The list of supports.", uk: "Перелік опор."}
    affects: {en: "Which new load it takes.", uk: "Яке нове навантаження він сприймає."}
  old_footing.b_m:
    label: {en: "Width of the base", uk: "Ширина підошви"}
    enter: {en: "As measured in a trial pit.", uk: "За обміром у шурфі."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Every way to strengthen.", uk: "Усі способи підсилення."}
  old_footing.l_m:
    label: {en: "Length of the base", uk: "Довжина підошви"}
    enter: {en: "For a pad, along the main moment. A strip has none.", uk: "Для стовпчастого фундаменту, у площині основного моменту. Для стрічки не задають."}
    where: {en: "The survey of the building, with trial pits.", uk: "Звіт про обстеження будівлі із шурфуванням."}
    affects: {en: "Every way to strengthen.", uk: "Усі способи підсилення."}
  old_footing.n_kn:
    label: {en: "Load so far", uk: "Попереднє навантаження"}
    enter: {en: "The service load at the top of the foundation; per metre for a wall.", uk: "Експлуатаційне навантаження на обріз фундаменту; для стіни — на метр."}
    where: {en: "The loads of the building as it stands.", uk: "Збір навантажень для існуючої будівлі."}
    affects: {en: "The soil's gain, and the load that is added.", uk: "Зміцнення ґрунту й величина додаткового навантаження."}
  old_footing.settlement_cm:
    label: {en: "Settlement so far", uk: "Попереднє осідання"}
    enter: {en: "As measured; it is calculated if left out.", uk: "За вимірюваннями; якщо не задано, його визначають розрахунком."}
    where: {en: "Levelling records.", uk: "Дані геодезичних спостережень."}
    affects: {en: "The whole settlement.", uk: "Повне осідання."}
