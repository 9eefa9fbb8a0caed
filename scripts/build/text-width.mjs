// Stands in for string-width, whose tables take longer to set up than most commands take to run.
export default function stringWidth(text, options) {
  return /^[ -~]*$/.test(text) ? text.length : require("real-string-width").default(text, options);
}
