/**
 * The Python program that runs sessions side by side, each in a worker process of its own. It runs no example itself, so
 * it can always end one that hangs or prints without end. It runs on Python 3.8 and later.
 */
export const supervisor = String.raw`
import concurrent.futures, glob, json, os, queue, signal, subprocess, sys, tempfile, threading, time

sessions, parent = request["sessions"], os.getppid()
ended = [threading.Event() for _ in sessions]
stopping, telling = threading.Event(), threading.Lock()


def kill(process):
    """Ends a worker with all that it started."""
    if os.name == "nt":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
    else:
        try:
            os.killpg(process.pid, signal.SIGKILL)
        except OSError:
            pass
    process.wait()


def adopt_orphans():
    """On Linux, a process that leaves its worker's group becomes our child when the worker ends."""
    try:
        import ctypes

        PR_SET_CHILD_SUBREAPER = 36
        sys.platform == "linux" and ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    except (ImportError, OSError, AttributeError):
        pass


def children():
    for path in glob.glob("/proc/[0-9]*/stat"):
        try:
            with open(path, "rb") as stat:
                if int(stat.read().rpartition(b")")[2].split()[1]) == os.getpid():
                    yield int(path.split("/")[2])
        except (OSError, IndexError):
            pass


def kill_orphans():
    for _ in range(20):
        for pid in list(children()):
            try:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)
            except OSError:
                pass
        if not any(children()):
            return


class Worker:
    def __init__(self, index, steps, folder):
        self.index, self.messages = index, queue.Queue()
        own = tempfile.mkdtemp(dir=folder)
        self.captures = [os.path.join(own, name) for name in ("stdout", "stderr")]
        for path in self.captures:
            open(path, "w").close()
        job = dict(request["worker"], steps=steps, sharesNames=sessions[index]["sharesNames"], captures=self.captures)
        with open(os.path.join(own, "job"), "w") as file:
            json.dump(job, file)
        paths = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), folder]))
        self.process = subprocess.Popen(
            [sys.executable, "-B", "-u", os.path.join(folder, "repydoc_worker.py"), os.path.join(own, "job")],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0, start_new_session=True,
            env=dict(os.environ, PYTHONPATH=paths, PYTHONIOENCODING="utf-8:replace", MPLBACKEND="module://repydoc_figures"),
        )
        self.listener = threading.Thread(target=self.listen, daemon=True)
        self.listener.start()

    def listen(self):
        for line in open(self.process.stdout.fileno(), "rb", closefd=False):
            if line.endswith(b"\n"):
                self.messages.put(json.loads(line))

    def give_turn(self):
        for earlier in ended[:self.index]:
            earlier.wait()
        try:
            self.process.stdin.write(b"\n")
        except OSError:
            pass

    def answer(self):
        """What the next step gave. With "isFatal", the worker can do no more."""
        deadline = time.monotonic() + request["timeout"]
        while not stopping.is_set():
            has_ended = self.process.poll() is not None
            if has_ended:
                self.listener.join(0.2)
            try:
                message = self.messages.get(timeout=0.02)
            except queue.Empty:
                message = None
            if message == "turn":
                left = deadline - time.monotonic()
                self.give_turn()
                deadline = time.monotonic() + left
            elif message:
                return message
            elif sum(map(os.path.getsize, self.captures)) > request["worker"]["mostPrinted"]:
                return {"isFatal": True, "stopped": "output"}
            elif has_ended:
                return {"isFatal": True, "stopped": "ended", "status": self.process.returncode}
            elif time.monotonic() > deadline:
                return {"isFatal": True, "stopped": "time"}


def run_session(index, folder):
    left, passed = list(sessions[index]["steps"]), []
    try:
        while left and not stopping.is_set():
            # A new worker gets back the session's names by running again what went well.
            again = list(passed) if sessions[index]["sharesNames"] else []
            worker = Worker(index, again + left, folder)
            try:
                if any((worker.answer() or {}).get("isFatal") for _ in again):
                    passed = []
                    continue
                while left:
                    answer = worker.answer()
                    if answer is None:
                        return
                    step = left.pop(0)
                    with telling:
                        tell(dict(answer, session=index, key=step["key"]))
                    if answer.get("isFatal"):
                        break
                    passed += [] if answer["failures"] else [step]
            finally:
                kill(worker.process)
                worker.process.stdin.close()
    finally:
        ended[index].set()


for name in ("SIGINT", "SIGTERM", "SIGHUP"):
    if hasattr(signal, name):
        signal.signal(getattr(signal, name), lambda *_: stopping.set())
adopt_orphans()
with tempfile.TemporaryDirectory(prefix="repydoc-") as folder:
    for name, program in request["programs"].items():
        with open(os.path.join(folder, name + ".py"), "w", encoding="utf-8") as file:
            file.write(program)
    with concurrent.futures.ThreadPoolExecutor(request["width"]) as pool:
        runs = [pool.submit(run_session, index, folder) for index in range(len(sessions))]
        while concurrent.futures.wait(runs, 0.2).not_done:
            if os.getppid() != parent:
                stopping.set()
    kill_orphans()
    for run in runs:
        run.result()
`;
