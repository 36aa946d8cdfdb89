"""The one error that users are meant to see."""

from stratohm.core.data.messages import Message


class InputError(ValueError):
    """Input that cannot be used. The message is one sentence that names the place and the cause."""

    @property
    def message(self) -> Message | str:
        """The core always gives a `Message`. The window and users' scripts may give words."""
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)
