import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fence, makeFolder, render } from "./page.js";

const step = (session, ...lines) => fence(`python exec="1" session="${session}"`, ...lines);
const noPython = { python: "no-such-python" };

describe("an example that goes wrong", () => {
  test.each([
    ["raises", ["def f():", "    raise ValueError('crack')", "f()"], /^page.md:7 .*ValueError: crack/],
    ["is no Python", ["1 +"], /^page.md:6 .*SyntaxError/],
    ["hangs", ["while True: pass"], /^page.md:5 .*did not end within 3 s/],
    ["prints without end", ["while True: print('x' * 999)"], /^page.md:5 .*more than 2 MB/],
    ["shows without end", ["while True: display('x' * 10**6)"], /^page.md:5 .*20 MB in all/],
    ["ends Python", ["import os; os._exit(9)"], /^page.md:5 .*status 9/],
    ["asks for input", ["input()"], /^page.md:6 .*EOFError/],
  ])("one that %s is told at its line, and its session goes on", async (_, lines, problem) => {
    const page = step("a", "heat = 450") + step("a", ...lines) + step("a", "print(heat * 2)");
    const { text, problems } = await render(page, { timeout: 3 });
    expect(problems).toEqual([expect.stringMatching(problem)]);
    expect(text).toMatch(/900$/);
  });

  test.runIf(process.platform === "linux")("no process is left behind", async () => {
    const start = (options) => `print(subprocess.Popen(["sleep", "100"], ${options}).pid)`;
    const { text } = await render(step("a", "import subprocess", start(""), start("start_new_session=True")));
    const ids = text.split(" ");
    expect(ids).toHaveLength(2);
    for (const id of ids) expect(() => process.kill(Number(id), 0)).toThrow("ESRCH");
  });
});

describe("sessions", () => {
  test("they run side by side", async () => {
    const meet = (own, other) =>
      step(
        own,
        "import os, time",
        `open("${own}", "w")`,
        `while not os.path.exists("${other}"): time.sleep(0.01)`,
        "print('met')",
      );
    expect((await render(meet("a", "b") + meet("b", "a"))).text).toBe("met met");
  });

  test("one that changes a folder of the project lets the earlier ones end first", async () => {
    const slow = step("a", "import os, time", "os.mkdir('data')", "time.sleep(0.5)", "print(os.listdir())");
    const { text } = await render(slow + step("b", "import shutil", "shutil.rmtree('data')", "print('gone')"));
    expect(text).toBe("['data'] gone");
  });
});

describe("kept results", () => {
  const counted = (session, code) => step(session, `print(end="${session}", file=open("runs", "a"))`, code);

  test("only the session that has changed runs again", async () => {
    const folder = makeFolder();
    await folder.render(counted("a", "n = 1") + step("a", "print(n)") + counted("b", "print(5)"));
    folder.write("runs", "");
    const { text } = await folder.render(counted("a", "n = 2") + step("a", "print(n)") + counted("b", "print(5)"));
    expect([text, folder.read("runs")]).toEqual(["2 5", "a"]);
  });

  test("results of format 1 serve with no Python, under the keys that they were kept with", async () => {
    const result = (code, text) =>
      JSON.stringify({ repydoc_result: 1, from: "page.md", code: [code], outputs: [{ kind: "printed", text }] });
    const folder = makeFolder({
      "example-results/ec40e2c9b0a12965.json": result("n = 1", []),
      "example-results/f6706bea4a2ab846.json": result("print(n)", ["kept", ""]),
      "example-results/97d6775bdd54041c.json": result("n", ["too", ""]),
    });
    const page = step("a", "n = 1") + step("a", "print(n)") + fence("{python}", "#| error: true", "n");
    expect(await folder.render(page, noPython)).toMatchObject({ text: "kept n too", problems: [] });
    expect((await folder.render(page.replaceAll("\n", " \r\n"), noPython)).problems).toEqual([]);
    const changed = await folder.render(page.replace("n = 1", "n = 2"), noPython);
    expect(changed.text).toBe("n = 2 print(n) n too");
    expect(changed.problems).toEqual(
      [1, 5].map((line) => expect.stringMatching(`^page.md:${line} .*has changed.*no-such-python`)),
    );
  });

  test("a Python that lacks the project's packages spoils none", async () => {
    const folder = makeFolder({ "src/kiln.py": "heat = 450" });
    const page = step("a", "import kiln") + step("a", "print('kiln' in globals())");
    await folder.render(page);
    rmSync(join(folder.cwd, "src/kiln.py"));
    expect((await folder.render(page + step("a", "print(1)"))).problems).toEqual([
      expect.stringMatching(/No module named/),
    ]);
    expect((await folder.render(page, noPython)).text).toBe("True");
  });

  test("a damaged one is told of or made again, and a newer one is left alone", async () => {
    const folder = makeFolder();
    const page = step("a", "print(42)");
    await folder.render(page);
    const file = `example-results/${folder.kept()[0]}`;
    folder.write(file, "<<<<<<< HEAD");
    expect((await folder.render(page, noPython)).problems.join()).toMatch(/\.json` is damaged/);
    expect(await folder.render(page)).toMatchObject({ text: "42", problems: [] });
    folder.write(file, '{"repydoc_result": 2}');
    expect((await folder.render(page)).problems).toEqual([expect.stringMatching(/needs a newer repydoc/)]);
    expect(folder.read(file)).toBe('{"repydoc_result": 2}');
  });

  test.skipIf(process.platform === "win32")("one cannot bring another file of the machine onto the page", async () => {
    const folder = makeFolder({ secret: "words" });
    const page = fence("{python}", 'type("T", (), {"_repr_png_": lambda self: b"PNG"})()');
    await folder.render(page);
    const [image, result] = [".png", ".json"].map((end) => folder.kept().find((name) => name.endsWith(end)));
    const inFolder = (name) => join(folder.cwd, "example-results", name);
    rmSync(inFolder(image));
    symlinkSync("../secret", inFolder(image));
    expect((await folder.render(page, noPython)).html).not.toContain("<img");
    folder.write(`example-results/${result}`, readFileSync(inFolder(result), "utf8").replace(image, "../secret"));
    expect((await folder.render(page, noPython)).html).not.toContain("<img");
  });
});
