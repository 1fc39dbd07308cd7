"""What the tests have made of one mutant."""

from dataclasses import dataclass

UNBUILT, KILLED, SURVIVED = VERDICTS = "unbuilt", "killed", "survived"


@dataclass
class Findings:
    built: bool = True
    killer: str = ""
    changed: int = 0  # tables
    unchecked: int = 0  # of those

    def verdict(self) -> str:
        if not self.built:
            return UNBUILT
        return KILLED if self.killer else SURVIVED

    def detail(self) -> str:
        if self.verdict() == SURVIVED and self.changed:
            return f"{self.changed} tables changed, {self.changed - self.unchecked} checked"
        return self.killer
