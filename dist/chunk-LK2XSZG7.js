import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
function untilAborted(work,signal){return new Promise((resolve,reject)=>{let abort=()=>reject(signal?.reason);signal?.aborted&&abort(),signal?.addEventListener("abort",abort),work.then(resolve,reject).finally(()=>signal?.removeEventListener("abort",abort))})}export{untilAborted};
