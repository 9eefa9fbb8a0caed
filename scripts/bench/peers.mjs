// Other merge drivers, as their own manuals set them up. Those that are not on the PATH are left out.
import { isInstalled, readOurs, timed, writeVersions } from "./processes.mjs";

const PEERS = {
  mergiraf: (path) => ["mergiraf", "merge", "--git", "base", "ours", "theirs", "-p", path, "-l", "7"],
  weave: (path) => ["weave-driver", "base", "ours", "theirs", "7", path],
  wiggle: () => ["wiggle", "--merge", "--quiet", "--replace", "--no-backup", "ours", "base", "theirs"],
};

export const installedPeers = Object.keys(PEERS).filter((peer) => isInstalled(PEERS[peer]("")[0]));

export function mergeByPeer(peer, file) {
  const [command, ...args] = PEERS[peer](file.path);
  writeVersions(file);
  const { status, ms } = timed(command, args);
  return { content: readOurs(), conflicts: status ?? 1, ms };
}
