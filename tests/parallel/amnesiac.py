import pickle
from concurrent.futures import Executor, Future

from blockcheck.parallel import recipes


class Amnesiac(Executor):
    """Each piece arrives by pickle at a worker that remembers nothing."""

    pieces = 0

    def submit(self, work, /, *arguments):
        recipes._recipes.clear()
        work, arguments = pickle.loads(pickle.dumps((work, arguments)))
        future, self.pieces = Future(), self.pieces + 1
        future.set_result(pickle.loads(pickle.dumps(work(*arguments))))
        return future
