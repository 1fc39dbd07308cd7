"""What the tests have made of one mutant."""

from dataclasses import dataclass

UNBUILT, UNCHANGED, KILLED, SURVIVED = VERDICTS = "unbuilt", "unchanged", "killed", "survived"


@dataclass
class Findings:
    built: bool = True
    killer: str = ""
    changed: int = 0  # outputs
    unchecked: int = 0  # of those

    def verdict(self) -> str:
        if not self.built:
            return UNBUILT
        if self.killer:
            return KILLED
        return SURVIVED if self.changed else UNCHANGED

    def detail(self) -> str:
        if self.verdict() == SURVIVED:
            return f"{self.changed} outputs changed, {self.changed - self.unchecked} checked"
        return self.killer
