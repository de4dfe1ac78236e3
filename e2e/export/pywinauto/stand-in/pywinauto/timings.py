import time
import types

Timings = types.SimpleNamespace()


class TimeoutError(RuntimeError):
    pass


def wait_until_passes(seconds, interval, action):
    deadline = time.monotonic() + seconds
    while True:
        try:
            return action()
        except Exception as problem:
            if time.monotonic() > deadline:
                raise TimeoutError() from problem
        time.sleep(interval)
