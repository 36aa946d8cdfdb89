"""Qt's `tr` in the language in force, which may be another in each thread."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from stratohm.core.data.languages import language, language_codes
from stratohm.core.data.presentation import ENGLISH, presentation, set_default_presentation

WINDOW_SETTING, REPORT_SETTING = "view/language", "report/language"


class _Translator(QTranslator):
    def translate(
        self, context: str, text: str, disambiguation: str | None = None, count: int = -1
    ) -> str | None:
        forms = language().texts.get(text)
        return forms[0] if forms else None

    def isEmpty(self) -> bool:
        return False


def prepare_language(code: str) -> None:
    """In the main thread, before anything is put into it. English costs nothing."""
    application = QCoreApplication.instance()
    if application and code != ENGLISH and not application.findChild(_Translator):
        application.installTranslator(_Translator(application))


def saved_language(setting: str) -> str:
    """Empty if none has been chosen."""
    code = str(QSettings().value(setting, ""))
    return code if code in language_codes() else ""


def speak_users_language() -> None:
    """The one chosen, or else the first of the system's that we have."""
    preferred = (name.partition("-")[0] for name in QLocale().uiLanguages())
    known = language_codes()
    code = saved_language(WINDOW_SETTING) or next((c for c in preferred if c in known), ENGLISH)
    set_default_presentation(presentation().in_language(code))
    application = QCoreApplication.instance()
    if application and code != ENGLISH:
        # Qt's own words, as on the buttons of a dialog.
        own, folder = QTranslator(application), QLibraryInfo.LibraryPath.TranslationsPath
        if own.load(f"qtbase_{code}", QLibraryInfo.path(folder)):
            application.installTranslator(own)
    prepare_language(code)
