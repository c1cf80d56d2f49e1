/** Each line is one idea. A word matches the others of its line, though less well than itself. */
export const SYNONYMS = `
  not no never cannot cant dont doesnt didnt isnt arent wont wasnt hasnt couldnt nothing
  twice double duplicate 2x
  old stale outdated previous earlier
  show display appear visible print see saw
  disappear vanish gone missing
  lose lost forget
  clear wipe erase reset
  empty blank
  remove delete
  add append insert push
  update change modify edit
  slow lag laggy sluggish janky stutter performance
  freeze frozen froze hang stuck locked
  infinite endless endlessly forever nonstop constantly continuously repeatedly loop spam
  flicker flash blink
  reload refresh f5
  run ran fire trigger execute call invoke happen
  request fetch refetch
  render rerender
  click press tap
  type write enter
  input textbox field box textarea
  letter character char keystroke keypress
  focus cursor unfocus blur deselect
  tick check checkbox toggle
  select pick choose chosen
  modal dialog popup popover overlay tooltip menu
  spinner skeleton loading
  timer interval setinterval settimeout timeout countdown stopwatch clock
  crash break broken die
  wrong incorrect
  different another other
  same identical
  whole entire everything all
  every each
  big large huge heavy expensive
  fast quick quickly rapidly
  immediately instantly
  item row entry
  list array
  sort reorder reverse shuffle
  zero 0
  child children
  send sent
  build built rebuild
  deploy redeploy production prod vercel
  development dev locally localhost
  throw thrown threw
  keep kept stay remain preserve persist survive
  navigate navigation route
  url address
  api backend endpoint
  database db prisma sql
  login logged signin signed auth authentication authenticated session
  socket websocket
  test jest vitest
  css style stylesheet
  param parameter
  dependency dep
  memo memoize memoise memoization
  effect useeffect
  state usestate setstate
  ref useref
  context usecontext
  reducer usereducer
  parallel together concurrently simultaneously
  colour color
  sanitise sanitize
  next nextjs`;
