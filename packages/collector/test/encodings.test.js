import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { decodeSource } from "../src/read/decode.ts";

const samples = {
  "“Crème” €": "cp1252 Windows-1252 mac-roman macintosh u8 utf-8-unix gb18030",
  Crème: "cp437 cp850 latin-1 latin_1 L1 iso-latin-1-unix iso_8859_1_1987 iso8859-15 latin9 hp-roman8",
  Żółć: "cp1250 cp852 latin2 iso-8859-2 iso8859_16 mac-latin2",
  Печь: "koi8-r koi8_u cp866 cp1251 iso-8859-5 mac-cyrillic ptcp154",
  窯焼き: "cp932 sjis shift_jis euc-jp ujis iso-2022-jp",
  中文: "gbk cp936 gb2312 big5 cp950",
  가마: "euc-kr cp949 uhc",
};

test("a source is decoded as Python encodes it", () => {
  const cases = Object.entries(samples).flatMap(([word, names]) =>
    names
      .split(" ")
      .map((name) => [
        name.replace(/^(iso-latin-1|utf-8)-unix$/, (_, it) => it.replace("iso-", "")),
        `# coding: ${name}\n"${word}"\n`,
      ]),
  );
  const program = "import json, sys\nfor name, text in json.load(sys.stdin.buffer): print(text.encode(name).hex())";
  const encoded = String(execFileSync("python3", ["-c", program], { input: JSON.stringify(cases) })).split(/\s+/);
  expect(cases.map((_, index) => decodeSource(Buffer.from(encoded[index], "hex")))).toEqual(
    cases.map(([, text]) => ({ text })),
  );
});

test.each(["ascii", "cp1252", "johab", "constructor", "utf-8"])(
  "bytes that cannot be read as %s are told of",
  (name) => {
    expect(decodeSource(Buffer.from(`# coding: ${name}\n"\x81"`, "latin1")).failedEncoding).toBe(name);
  },
);
