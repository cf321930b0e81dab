import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { downloadRelease } from "../packages/diff/src/sides/package-index.ts";

/** An index whose page for `my-shop` is this, and whose files each hold their own address. */
async function fetchFrom(page, version) {
  vi.stubEnv("no_proxy", "127.0.0.1");
  const server = createServer(({ url, headers }, response) => {
    if (url !== "/simple/my-shop/") response.end(url);
    else if (typeof page === "string") response.end(page);
    else if (headers.accept.includes("application/vnd.pypi.simple.v1+json")) response.end(JSON.stringify(page));
    else response.writeHead(406).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const { file, bytes } = await downloadRelease(
    { name: "My.Shop", version },
    `http://127.0.0.1:${server.address().port}/simple`,
  );
  return `${file} from ${bytes}`;
}

const html = (...files) => files.map((file) => `<a href="/${file}">${file}</a>`).join("");

test("an index may answer in JSON alone, with names and checksums apart from the addresses", async () => {
  const sha512 = createHash("sha512").update("/get/2").digest("hex");
  const files = [
    { filename: "my_shop-1.0-py2-none-any.whl", url: "/get/1", hashes: {}, yanked: "Broken" },
    { filename: "my_shop-1.0-py3-none-any.whl", url: "../../get/2", hashes: { sha512, blake2b_256: "00" } },
    { filename: "my_shop-1.1-py3-none-any.whl", url: "/get/3", hashes: { sha512 } },
  ];
  expect(await fetchFrom({ files }, "1")).toBe("my_shop-1.0-py3-none-any.whl from /get/2");
  await expect(fetchFrom({ files }, "1.1")).rejects.toThrow("does not have the checksum");
  await expect(fetchFrom({ detail: "Sign in" }, "1")).rejects.toThrow("its JSON lists no files");
});

test.each([
  ["1.0-RC.1", "my_shop-1.0rc1-py3-none-any.whl"],
  ["1.0-1", "my_shop-1.0.post1.tar.gz"],
  ["0.9b0", "my-shop-0.9-beta.tar.gz"],
  ["1.00", "my_shop-1.0.zip"],
  ["2.0", "my_shop-2.0+cpu-py3-none-any.whl"],
])("the release %s is %s", async (version, file) => {
  const page = html(
    "my_shop-1.0rc1-py3-none-any.whl",
    "my_shop-1.0.post1.tar.gz",
    "my-shop-0.9-beta.tar.gz",
    "my_shop-1.0.zip",
    "my_shop-2.0%2Bcpu-py3-none-any.whl",
  );
  expect((await fetchFrom(page, version)).split(" ")[0]).toBe(file);
});

test("a page's base, and any spelling of a link, are heeded", async () => {
  const page = '<base href=/files/><A data-requires-python=">=3.9" HREF=my_shop-1.0.tar.gz?a&#61;1&amp;b=2>x</A>';
  expect(await fetchFrom(page, "1.0")).toBe("my_shop-1.0.tar.gz from /files/my_shop-1.0.tar.gz?a=1&b=2");
});

test("a release that is not there is told with the last ones, in order", async () => {
  const page = html(...["1.10", "1.2", "1.10rc1", "1.9"].map((version) => `my_shop-${version}.tar.gz`));
  await expect(fetchFrom(page, "3")).rejects.toThrow("its last ones are 1.2, 1.9, 1.10rc1, 1.10");
});
