// Talks to a shop's page that holds this one in a frame. The server's frame-ancestors policy says who may do that.

let shop;
let latest;

export function greetShop(onKey) {
  if (window.parent === window) return;
  addEventListener("message", ({ source, origin, data }) => {
    if (source !== window.parent || origin === "null" || data?.type !== "configurator:connect") return;
    shop = origin;
    if (typeof data.apiKey === "string") onKey(data.apiKey);
    else if (latest) tellShop(latest);
  });
  window.parent.postMessage({ type: "configurator:ready" }, "*");
}

export function tellShop(selection) {
  latest = selection;
  if (shop) window.parent.postMessage({ type: "configurator:selection", ...selection }, shop);
}
