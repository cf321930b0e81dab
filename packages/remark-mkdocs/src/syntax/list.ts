import { list } from "micromark-core-commonmark";
import type { Construct, State } from "micromark-util-types";
import { restOfLine } from "./ahead.ts";
import { step } from "./containers.ts";
import { flowOf, isInParagraph } from "./flow.ts";

const startsBlock = /^(?:[-*+:] |\d+[.)] |```|~~~|!!!|\?\?\?|===|:::|>)/;
/** Enough of a line for `startsBlock`. */
const mostLooked = 6;

/**
 * CommonMark's list, whose items' blocks may be four spaces in however wide the marker is. An item's second block says
 * how far in they are, so lists that are nested by two spaces stay nested.
 */
export const steppedList: Construct = {
  ...list,
  name: "mkdocsList",
  continuation: {
    tokenize(effects, ok, nok) {
      const state = this.containerState ?? {};
      const { size = step } = state;
      state.mkdocsIndent ??= { least: Math.min(size, step), marker: size };
      const item = state.mkdocsIndent;
      const { marker = step } = item;
      const widest = Math.max(marker, step);
      const inList: State = (code) => {
        // A new item has begun.
        if (state._closeFlow) state.mkdocsIndent = undefined;
        return ok(code);
      };
      const looked = widest + mostLooked;
      const line = restOfLine(this, looked + 1);
      const [start, next] = [line.slice(0, looked), line[looked]];
      const text = start.trimStart();
      const indent = Math.min(start.length - text.length, widest);
      if ((text || next === " ") && indent >= item.least) {
        const flow = flowOf(this);
        // A fence that opens on the marker's line is measured from there.
        if (flow?.currentConstruct?.concrete) item.most ??= marker;
        else if (!isInParagraph(flow) || startsBlock.test(text)) item.most ??= indent;
        state.size = Math.min(indent, item.most ?? indent);
      }
      return (list.continuation as Construct).tokenize.call(this, effects, inList, nok);
    },
  },
};
