import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
async function relay(messages,send,onApplied){let inFlight=Promise.resolve();try{for await(let{message,count}of messages){await inFlight;let{sent,done}=await send(message);inFlight=done.then(()=>onApplied?.(count)),await Promise.race([sent,inFlight])}}finally{await inFlight}}export{relay};
