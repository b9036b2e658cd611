// `--help` shows about a screen. The flags that few runs need appear with `--help-all`.
import { type Command, Help, type Option } from "commander";

export const READING_GROUP = "Reading (detected; needed only when a message asks for one):";
export const PAPER_GROUP = "The paper's methods:";

const SELDOM_NEEDED =
  /^--(work-limit|seed|min-difference|gap|threads|redis|max-degree|min-score|blues|default-cost|adjacency|border-tolerance|locked-(in|out))$/;

function isBrief({ helpGroupHeading, long = "" }: Option): boolean {
  return helpGroupHeading !== READING_GROUP && helpGroupHeading !== PAPER_GROUP && !SELDOM_NEEDED.test(long);
}

/** For the commands that read INPUT. The others fit on a screen as they are. */
export function shortenHelp(command: Command): void {
  if (!command.options.some(({ helpGroupHeading }) => helpGroupHeading === READING_GROUP)) return;
  let showsAll = false;
  command
    .configureHelp({
      visibleOptions: (self) => new Help().visibleOptions(self).filter((option) => showsAll || isBrief(option)),
    })
    .optionsGroup("Options:")
    .option("--help-all", "also show the flags for reading and tuning")
    .on("option:help-all", () => {
      showsAll = true;
      command.help();
    });
}
