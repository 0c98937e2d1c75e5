"""The lines of one worked row, gathered under their headings so that none stands before a line that it needs.

No heading comes twice. A result, a side of a check or a solved system keeps its heading, and draws up to it all that it
needs. Any other line sinks below its own heading as far as its needs demand: the moment at the place of the largest
stress follows that place.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from designcheck.notes.content.model import Group, Line
from designcheck.registry.model import Topic

_ALLOWABLES = "Allowable values"  # the heading with which every working ends


@dataclass(slots=True, eq=False)
class _Task:
    topic: Topic
    is_step: bool = False  # or within one
    is_asked: bool = False  # for its own sake
    needs: list["_Task"] = field(default_factory=list)


class LineBook:
    def __init__(self, headings: Sequence[str]) -> None:
        self.is_on_allowables = False
        self.lines: dict[str, Line] = {}  # by the path of each value that they state
        self._headings = headings
        self._tasks = [_Task(Topic())]
        self._finished: list[_Task] = []
        self._entered: dict[str, _Task] = {}
        self._solutions: dict[Topic, _Task] = {}
        self._said: dict[tuple[str, str, str], tuple[Line, _Task]] = {}
        self._worked: list[tuple[Line, _Task]] = []
        self._allowed: list[tuple[Line, _Task]] = []

    def has(self, path: str) -> bool:
        """Whether it is written or being written. To ask is to need it."""
        if task := self._entered.get(path):
            self._need(task)
        return task is not None

    def enter(self, paths: Iterable[str]) -> None:
        """Several at once are solved together, and later lines of their topic are read from that solution."""
        task = self._tasks[-1]
        self._entered.update(entered := dict.fromkeys(paths, task))
        if len(entered) > 1:
            self._solutions[task.topic], task.is_asked = task, True

    def working_on(self, paths: Iterable[str], topic: Topic | None) -> "LineBook":
        """For a `with`, whose end finishes the task."""
        outer, paths = self._tasks[-1], list(paths)
        task = _Task(topic or outer.topic, is_step=bool(outer.is_step or paths or topic))
        if topic and (not topic.heading or (topic.heading == _ALLOWABLES and outer.is_step)):
            task.topic = Topic(outer.topic.heading, topic.source)
        if topic and task.topic in self._solutions:
            task.needs.append(self._solutions[task.topic])
        self._need(task)
        self._tasks.append(task)
        self._entered.update(dict.fromkeys(paths, task))
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        self._finished.append(self._tasks.pop())

    def add(self, line: Line, stating: Iterable[str] = ()) -> None:
        task, said = self._tasks[-1], (line.label, line.text or line.key, line.remark)
        if said in self._said:
            self._need(self._said[said][1])
        else:
            self._said[said] = line, task
            is_allowable = self.is_on_allowables or task.topic.heading == _ALLOWABLES
            (self._allowed if is_allowable else self._worked).append((line, task))
        for path in stating:
            self.lines[path], self._entered[path] = self._said[said][0], task

    def _need(self, task: _Task) -> None:
        self._tasks[-1].needs.append(task)
        task.is_asked |= task.is_step and not self._tasks[-1].is_step and not self.is_on_allowables

    @property
    def allowables(self) -> Group:
        return _group(_ALLOWABLES, self._allowed)

    @property
    def groups(self) -> list[Group]:
        headings = [*dict.fromkeys(("", *self._headings, *(task.topic.heading for _, task in self._worked)))]
        ranks = self._ranks({heading: rank for rank, heading in enumerate(headings)})
        under: list[list[tuple[Line, _Task]]] = [[] for _ in headings]
        for line, task in self._worked:
            under[ranks.get(task, 0)].append((line, task))
        return [_group(heading, written) for heading, written in zip(headings, under, strict=True) if written]

    def _ranks(self, of_heading: dict[str, int]) -> dict[_Task, int]:
        own = {task: of_heading.get(task.topic.heading, 0) for task in self._finished}
        # A rule that is added to a type with headings has none itself, and follows what it needs.
        asked = (task for task in own if task.is_asked and (own[task] or not (self._headings or task.topic.heading)))
        latest: dict[_Task, int] = {}
        for first in sorted(asked, key=own.__getitem__):
            waiting = [first]
            while waiting:
                if (task := waiting.pop()) not in latest:
                    latest[task] = own[first]
                    waiting += task.needs
        ranks: dict[_Task, int] = {}
        for task, rank in own.items():
            earliest = max([rank, *(ranks.get(each, 0) for each in task.needs)])
            ranks[task] = min(earliest, latest.get(task, earliest))
        return ranks


def _group(heading: str, written: list[tuple[Line, _Task]]) -> Group:
    topics = sorted((task.topic for _, task in written), key=lambda topic: topic.heading != heading)
    sources = dict.fromkeys(topic.source for topic in topics)
    # A library's source must not seem to cover the lines of a pack that names none.
    shown = [*filter(None, sources)] if heading or "" not in sources else []
    return Group(heading, shown, [line for line, _ in written])
