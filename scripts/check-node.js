// On any other version, npm leaves out the bundler's native code, and the build fails without naming the cause.
const [major, minor] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(
    `Building Rimhook needs Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${process.versions.node}.`,
    "Install a newer one, delete node_modules, and try again.",
  );
  process.exit(1);
}
