// Not every browser opens a fold when a link leads into it.
addEventListener("click", event => {
  const target = event.target.closest("a")?.hash;
  const fold = target && document.getElementById(target.slice(1))?.closest("details");
  if (fold) fold.open = true;
});

// A click enlarges a sheet about the point that was clicked, and another restores it.
addEventListener("click", event => {
  if (!event.target.matches("#drawings img")) return;
  const image = event.target;
  const [across, down] = [event.offsetX / image.clientWidth, event.offsetY / image.clientHeight];
  const frame = image.parentElement;
  frame.classList.toggle("enlarged");
  frame.scrollTo(across * image.clientWidth - frame.clientWidth / 2, down * image.clientHeight - frame.clientHeight / 2);
});
