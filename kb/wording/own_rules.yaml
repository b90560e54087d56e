# An office's or a teacher's own rules.

messages:
  assume.own_rules:
    en: "Own rules were applied on top of the built-in ones: {files}."
    uk: "На додачу до вбудованих застосовано власні правила: {files}."
