"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{connectMysql:()=>connectMysql,mysqlAddress:()=>mysqlAddress});module.exports=__toCommonJS(stdin_exports);var import_chunk_DLAAQ46D=require("./chunk-DLAAQ46D.cjs"),import_chunk_7MG3H3SO=require("./chunk-7MG3H3SO.cjs"),import_chunk_JXFWYZ47=require("./chunk-JXFWYZ47.cjs"),import_chunk_3HGJMKTK=require("./chunk-3HGJMKTK.cjs"),import_chunk_PWP3EM66=require("./chunk-PWP3EM66.cjs"),import_chunk_ZABRTC2J=require("./chunk-ZABRTC2J.cjs"),import_chunk_BULAPFMI=require("./chunk-BULAPFMI.cjs"),
import_chunk_PIRHQTI4=require("./chunk-PIRHQTI4.cjs"),import_node_fs=require("node:fs"),require_lib2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/sql-escaper/lib/index.js"(exports2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0});var buffer=(0,import_chunk_PIRHQTI4.__require)("buffer"),EXPAND_SYMBOL=Symbol.for("sql-escaper.expand"),raw=sql=>{if(typeof sql!="string")throw new TypeError("argument sql must be a string");return{toSqlString:()=>sql}},hasOwnProperty=Object.
prototype.hasOwnProperty,isRecord=value=>typeof value=="object"&&value!==null&&!Array.isArray(value)&&!(value instanceof Set)&&!(value instanceof Map),isDate=value=>Object.prototype.toString.call(value)==="[object Date]",isTemporal=value=>Object.prototype.toString.call(value).startsWith("[object Temporal."),hasSqlString=value=>typeof value=="object"&&value!==null&&"toSqlString"in value&&typeof value.toSqlString=="function",isOwn=(value,key)=>hasOwnProperty.call(value,key),isExpandable=value=>!(Array.
isArray(value)||value instanceof Uint8Array||value instanceof Date||hasSqlString(value)||isDate(value))&&(isRecord(value)||value instanceof Map),isMarkable=value=>typeof value=="object"&&value!==null&&isExpandable(value)&&!hasOwnProperty.call(value,EXPAND_SYMBOL),isMark=value=>isOwn(value,EXPAND_SYMBOL)&&value[EXPAND_SYMBOL]===!0&&isOwn(value,"value")&&isMarkable(value.value),isColumnList=columns=>{if(!Array.isArray(columns))return!1;const length=columns.length;for(let index=0;index<length;index++)
if(typeof columns[index]!="string")return!1;return!0},pickColumns=(value,columns)=>{const picked=new Map;if(value instanceof Map){for(const column of columns)value.has(column)&&picked.set(column,value.get(column));return picked}for(const column of columns)hasOwnProperty.call(value,column)&&picked.set(column,value[column]);return picked},expand=(value,columns)=>{if(!isMarkable(value)||isTemporal(value))throw new TypeError("argument value must be an object or a Map");if(columns===void 0)return{[EXPAND_SYMBOL]:!0,
value};if(!isColumnList(columns))throw new TypeError("argument columns must be an array of strings");return{[EXPAND_SYMBOL]:!0,value:pickColumns(value,columns)}},isExpand=value=>typeof value=="object"&&value!==null&&isMark(value)&&isExpandable(value)&&!isTemporal(value),sqlModeFlag={ansiQuotes:1,noBackslashEscapes:2},scanFlag={reportAmbiguousQuote:4,readAmbiguousQuoteInMode:8,reportAmbiguousCommentEnd:16},sqlModeByFlags=[void 0,Object.freeze({ansiQuotes:!0,noBackslashEscapes:!1}),Object.freeze({
ansiQuotes:!1,noBackslashEscapes:!0}),Object.freeze({ansiQuotes:!0,noBackslashEscapes:!0})],readNoBackslashEscapes=sqlMode=>{if(!hasOwnProperty.call(sqlMode,"noBackslashEscapes"))return!1;const noBackslashEscapes=sqlMode.noBackslashEscapes;if(noBackslashEscapes===void 0)return!1;if(typeof noBackslashEscapes!="boolean")throw new TypeError(`sqlMode.noBackslashEscapes must be a boolean, received ${noBackslashEscapes===null?"null":typeof noBackslashEscapes}`);return noBackslashEscapes},toModeFlags=sqlMode=>sqlMode==
null?0:(sqlMode.ansiQuotes===!0?sqlModeFlag.ansiQuotes:0)|(readNoBackslashEscapes(sqlMode)?sqlModeFlag.noBackslashEscapes:0),MAY_OPEN_QUOTE_OR_COMMENT=new Uint8Array(128),charCode={singleQuote:39,doubleQuote:34,backtick:96,backslash:92,hash:35,dash:45,slash:47,asterisk:42,exclamation:33,plus:43,uppercaseM:77,questionMark:63,colon:58,comma:44,openParenthesis:40,closeParenthesis:41,semicolon:59,space:32,tab:9,carriageReturn:13};MAY_OPEN_QUOTE_OR_COMMENT[charCode.singleQuote]=1,MAY_OPEN_QUOTE_OR_COMMENT[charCode.
doubleQuote]=1,MAY_OPEN_QUOTE_OR_COMMENT[charCode.backtick]=1,MAY_OPEN_QUOTE_OR_COMMENT[charCode.hash]=1,MAY_OPEN_QUOTE_OR_COMMENT[charCode.dash]=1,MAY_OPEN_QUOTE_OR_COMMENT[charCode.slash]=1;var toLower=code=>code|32,isDigit=code=>code>=48&&code<=57,isAsciiLetter=code=>{const lower=toLower(code);return lower>=97&&lower<=122},isWordCharacter=code=>isAsciiLetter(code)||isDigit(code)||code===95,isWhitespace=code=>code===charCode.space||code>=charCode.tab&&code<=charCode.carriageReturn,matchesWord=(sql,position,word,length)=>{
const wordLength=word.length;for(let offset=0;offset<wordLength;offset++)if(toLower(sql.charCodeAt(position+offset))!==word.charCodeAt(offset))return!1;return(position===0||!isWordCharacter(sql.charCodeAt(position-1)))&&(position+wordLength>=length||!isWordCharacter(sql.charCodeAt(position+wordLength)))},skipDigits=(sql,start)=>{let end=start;for(;isDigit(sql.charCodeAt(end));)end++;return end},hasExecutableCommentMarker=(sql,commentStart)=>{const marker=sql.charCodeAt(commentStart+2);return marker===
charCode.exclamation||marker===charCode.plus||marker===charCode.uppercaseM&&sql.charCodeAt(commentStart+3)===charCode.exclamation},opensExecutableComment=(sql,position)=>sql.charCodeAt(position)===charCode.slash&&sql.charCodeAt(position+1)===charCode.asterisk&&hasExecutableCommentMarker(sql,position),indexOfExecutableCommentOpener=(sql,start)=>{for(let commentStart=sql.indexOf("/*",start);commentStart!==-1;commentStart=sql.indexOf("/*",commentStart+2))if(hasExecutableCommentMarker(sql,commentStart))
return commentStart;return-1},opensBlockComment=(left,right)=>left===charCode.slash&&right===charCode.asterisk,closesBlockComment=(left,right)=>left===charCode.asterisk&&right===charCode.slash,formsCommentDelimiter=(left,right)=>closesBlockComment(left,right)||opensBlockComment(left,right),opensDashComment=afterDashes=>Number.isNaN(afterDashes)||afterDashes<=charCode.space,formsDashComment=(first,second,afterDashes)=>first===charCode.dash&&second===charCode.dash&&opensDashComment(afterDashes),indexOfHiddenCommentDelimiter=(sql,contextStart,contextEnd,skipperNests)=>{
const last=contextEnd-1;for(let index=contextStart+1;index<last;index++){const code=sql.charCodeAt(index);if(formsCommentDelimiter(code,sql.charCodeAt(index+1))&&(skipperNests||code===charCode.asterisk))return index}return-1},versionStartOf=(sql,opener)=>{const markerEnd=sql.charCodeAt(opener+2)===charCode.uppercaseM?opener+4:opener+3;return sql.charCodeAt(markerEnd)===charCode.exclamation?markerEnd+1:markerEnd},versionEndOf=(sql,opener)=>sql.charCodeAt(opener+2)===charCode.plus?-1:skipDigits(sql,
versionStartOf(sql,opener)),executableOpenersScanned=0,skipLineComment=(sql,start)=>{const lineBreak=sql.indexOf(`
`,start);return lineBreak===-1?sql.length:lineBreak+1},skipQuotedWithoutEscapes=(sql,position,quote)=>{const length=sql.length;for(let cursor=position+1;cursor<length;cursor++)if(sql.charCodeAt(cursor)===quote){if(sql.charCodeAt(cursor+1)!==quote)return cursor+1;cursor++}return length},followsOddBackslashRun=(sql,position)=>{let runStart=position;for(;sql.charCodeAt(runStart-1)===charCode.backslash;)runStart--;return(position-runStart&1)===1},rejectAmbiguousQuote=position=>{throw new TypeError(`\
argument sql has a quote after an odd number of backslashes at position ${position}, which the SQL modes read differently: pass the string that holds it as a value instead`)},skipUnambiguousString=(sql,position,quote,modeFlags)=>{const length=sql.length;for(let cursor=position+1;cursor<length;cursor++)if(sql.charCodeAt(cursor)===quote){if(followsOddBackslashRun(sql,cursor))return(modeFlags&scanFlag.reportAmbiguousQuote)===0?rejectAmbiguousQuote(cursor):~cursor;if(sql.charCodeAt(cursor+1)!==quote)
return cursor+1;cursor++}return length},skipSqlContext=(sql,position,modeFlags)=>{const currentCode=sql.charCodeAt(position);if(currentCode===charCode.singleQuote||currentCode===charCode.doubleQuote){if((modeFlags&sqlModeFlag.ansiQuotes)!==0&&currentCode===charCode.doubleQuote)return skipQuotedWithoutEscapes(sql,position,currentCode);if((modeFlags&sqlModeFlag.noBackslashEscapes)!==0)return(modeFlags&scanFlag.readAmbiguousQuoteInMode)===0?skipUnambiguousString(sql,position,currentCode,modeFlags):
skipQuotedWithoutEscapes(sql,position,currentCode);const length=sql.length;for(let cursor=position+1;cursor<length;cursor++){const code=sql.charCodeAt(cursor);if(code===charCode.backslash)cursor++;else if(code===currentCode)return cursor+1}return length}if(currentCode===charCode.backtick)return skipQuotedWithoutEscapes(sql,position,currentCode);if(currentCode===charCode.hash)return skipLineComment(sql,position+1);const nextCode=sql.charCodeAt(position+1);if(currentCode===charCode.dash&&nextCode===
charCode.dash)return opensDashComment(sql.charCodeAt(position+2))?skipLineComment(sql,position+2):-1;if(currentCode===charCode.slash&&nextCode===charCode.asterisk){if(hasExecutableCommentMarker(sql,position)){const commentEnd2=sql.charCodeAt(position+2)===charCode.uppercaseM?plainMariaDbCommentEnd(sql,position,modeFlags):-1;return commentEnd2===-1&&(executableOpenersScanned=executableOpenersScanned+1|0),commentEnd2}const commentEnd=sql.indexOf("*/",position+2);return commentEnd===-1?sql.length:commentEnd+
2}return-1},plainMariaDbCommentEnd=(sql,opener,modeFlags)=>{const versionStart=versionStartOf(sql,opener),isVersioned=skipDigits(sql,versionStart)-versionStart>=5,length=sql.length;let holdsAmbiguousQuote=!1;for(let position=versionStart;position<length;position++){const code=sql.charCodeAt(position),nextCode=sql.charCodeAt(position+1);if(closesBlockComment(code,nextCode))return sql.charCodeAt(position+2)!==charCode.asterisk?-1:holdsAmbiguousQuote?~opener:position+2;if(code>=128||!MAY_OPEN_QUOTE_OR_COMMENT[code])
continue;if(opensBlockComment(code,nextCode))return-1;let contextEnd=skipSqlContext(sql,position,modeFlags|scanFlag.reportAmbiguousQuote);if(contextEnd<-1){if((modeFlags&scanFlag.reportAmbiguousCommentEnd)===0)return-1;holdsAmbiguousQuote=!0,contextEnd=skipSqlContext(sql,position,modeFlags|scanFlag.readAmbiguousQuoteInMode)}if(contextEnd!==-1){if(indexOfHiddenCommentDelimiter(sql,position,contextEnd,isVersioned)!==-1)return-1;position=contextEnd-1}}return-1},findNextQuestionMarkOrColon=(sql,start,modeFlags)=>{
const sqlLength=sql.length;for(let position=start;position<sqlLength;position++){const code=sql.charCodeAt(position);if(code===charCode.questionMark||code===charCode.colon)return position;if(code<128&&MAY_OPEN_QUOTE_OR_COMMENT[code]){const contextEnd=skipSqlContext(sql,position,modeFlags);if(contextEnd<-1)return contextEnd;contextEnd!==-1&&(position=contextEnd-1)}}return-1},startsName=code=>isDigit(code)||isAsciiLetter(code),mayHoldPlaceholder=sql=>{for(let colonPosition=sql.indexOf(":");colonPosition!==
-1;colonPosition=sql.indexOf(":",colonPosition+1))if(startsName(sql.charCodeAt(colonPosition+1)))return!0;return sql.includes("?")},findNextNamedOrPositional=(sql,start,modeFlags)=>{let marker=findNextQuestionMarkOrColon(sql,start,modeFlags);for(;marker>=0&&sql.charCodeAt(marker)===charCode.colon&&!startsName(sql.charCodeAt(marker+1));)marker=findNextQuestionMarkOrColon(sql,marker+1,modeFlags);return marker},readNameEnd=(sql,start)=>{let end=start+1;if(isDigit(sql.charCodeAt(start))){for(;isDigit(
sql.charCodeAt(end));)end++;return end}for(;isWordCharacter(sql.charCodeAt(end));)end++;return end},skipPastAmbiguousQuote=(sql,position)=>{const quote=sql.charCodeAt(position);return sql.charCodeAt(position+1)===quote?skipQuotedWithoutEscapes(sql,position+1,quote):position+1},reachesPlaceholder=(sql,start,readingFlags,alreadyRead)=>{const length=sql.length;for(let position=start;position<length;position++){if(alreadyRead[position]===1)return!1;alreadyRead[position]=1;const code=sql.charCodeAt(position);
if(code===charCode.questionMark||code===charCode.colon&&startsName(sql.charCodeAt(position+1)))return!0;if(code>=128||!MAY_OPEN_QUOTE_OR_COMMENT[code])continue;const contextEnd=skipSqlContext(sql,position,readingFlags);contextEnd!==-1&&(position=(contextEnd<-1?skipPastAmbiguousQuote(sql,~contextEnd):contextEnd)-1)}return!1},rejectPlaceholderAfterAmbiguousQuote=(checks,quotePosition,searchStart)=>{const sql=checks.sql,modeFlags=checks.modeFlags;(reachesPlaceholder(sql,skipPastAmbiguousQuote(sql,quotePosition),
modeFlags&~scanFlag.reportAmbiguousCommentEnd,checks.readWithCommentsAsSql)||reachesPlaceholder(sql,searchStart,modeFlags&~sqlModeFlag.noBackslashEscapes,checks.readWithBackslashEscapes))&&rejectAmbiguousQuote(quotePosition)},skipCommentWithAmbiguousQuote=(checks,opener)=>{const sql=checks.sql,modeFlags=checks.modeFlags;let searchStart=opener,placeholder=findNextNamedOrPositional(sql,opener+1,modeFlags);for(;placeholder>=0;)searchStart=placeholder+1,placeholder=findNextNamedOrPositional(sql,searchStart,
modeFlags);return rejectPlaceholderAfterAmbiguousQuote(checks,~placeholder,searchStart),skipSqlContext(sql,opener,modeFlags|scanFlag.readAmbiguousQuoteInMode)},endsWithBareColon=(sql,start,modeFlags)=>{const last=sql.length-1;if(sql.charCodeAt(last)!==charCode.colon)return!1;let marker=findNextQuestionMarkOrColon(sql,start,modeFlags);for(;marker>=0&&marker<last;)marker=findNextQuestionMarkOrColon(sql,marker+1,modeFlags);return marker===last},createAmbiguousQuoteChecks=(sql,modeFlags)=>({sql,modeFlags,
readWithCommentsAsSql:new Uint8Array(sql.length),readWithBackslashEscapes:new Uint8Array(sql.length)}),findNextConvertiblePastAmbiguousQuotes=(checks,start,stop)=>{const sql=checks.sql;let searchStart=start,position=stop;for(;position<-1&&sql.charCodeAt(~position)===charCode.slash;)searchStart=skipCommentWithAmbiguousQuote(checks,~position),position=findNextNamedOrPositional(sql,searchStart,checks.modeFlags);return position>=-1?position:(rejectPlaceholderAfterAmbiguousQuote(checks,~position,searchStart),
-1)},findNextSwallowed=(maskedSql,start,modeFlags)=>{const position=findNextNamedOrPositional(maskedSql,start,modeFlags|scanFlag.reportAmbiguousQuote);return Math.max(position,-1)},findSwallowedPlaceholder=(sql,start,modeFlags)=>{let position=findNextSwallowed(sql,start,modeFlags);for(;position!==-1;){let end=position+1;for(;sql.charCodeAt(end)===charCode.questionMark;)end++;if(sql.charCodeAt(position)===charCode.questionMark&&end-position<=2)return position;position=findNextSwallowed(sql,end,modeFlags)}
return-1},commentConflict={hiddenDelimiter:0,overlappingEnd:1,overlappingStart:2,divergentEnd:3},writesCommentDelimiter=(text,before,after)=>{const length=text.length;let previous=before;for(let index=0;index<length;index++){const code=text.charCodeAt(index);if(formsCommentDelimiter(previous,code))return!0;previous=code}return formsCommentDelimiter(previous,after)},rejectCommentDelimiter=(sql,placeholderPosition,placeholderEnd,text)=>{if(writesCommentDelimiter(text,sql.charCodeAt(placeholderPosition-
1),sql.charCodeAt(placeholderEnd)))throw new TypeError(`argument sql has a placeholder at position ${placeholderPosition} inside an executable comment or optimizer hint, and its value forms */ or /*, which a server that skips the comment reads as comment syntax: move the placeholder out of the comment`)},rejectPlaceholderInVersion=position=>{throw new TypeError(`argument sql has a placeholder at position ${position} in the version of an executable comment, where its value would decide which serv\
ers run the comment: move the placeholder out of the version`)},rejectCommentConflict=(sql,conflict,position)=>{switch(conflict){case commentConflict.hiddenDelimiter:throw new TypeError(`argument sql has ${sql.slice(position,position+2)} at position ${position} in a string, identifier, or line comment inside an executable comment or optimizer hint, which a server that skips the comment reads as comment syntax: remove it from the comment`);case commentConflict.overlappingEnd:throw new TypeError(`\
argument sql has */* at position ${position}, where a server ends an executable comment or optimizer hint but format reads the start of another comment: put a space between */ and *`);case commentConflict.overlappingStart:throw new TypeError(`argument sql has /*/ at position ${position}, where a server that does not nest comments ends one but format reads the start of another: put a space between / and */`);default:throw new TypeError(`argument sql has */ at position ${position}, which servers t\
hat run the executable comments around it and servers that skip them read as the end of different comments: remove the comment nested in the executable comment or optimizer hint`)}},readingState={outside:1,strayComment:2,running:4,commentInRunning:8,skippedInRunning:16,commentInSkippedInRunning:32,skipped:64,commentInSkipped:128,plain:256},READING_STATE_SETS=512,OUTSIDE_STATES=readingState.outside|readingState.strayComment,TOKENIZING_STATES=readingState.outside|readingState.running,NESTING_STATES=readingState.
skipped|readingState.skippedInRunning,NON_NESTING_SKIPPING_STATES=readingState.strayComment|readingState.commentInRunning|readingState.commentInSkippedInRunning|readingState.commentInSkipped|readingState.plain,COMMENT_IN_SQL_STATES=readingState.strayComment|readingState.commentInRunning|readingState.plain,SKIPPING_STATES=NESTING_STATES|NON_NESTING_SKIPPING_STATES,INSIDE_STATES=511&~OUTSIDE_STATES,buildTransition=successorsOf=>{const table=new Uint16Array(READING_STATE_SETS);for(let states=1;states<
READING_STATE_SETS;states++)table[states]=table[states&states-1]|successorsOf(states&-states);return table},endSkippedComment=state=>{switch(state){case readingState.strayComment:case readingState.skipped:case readingState.plain:return readingState.outside;case readingState.commentInRunning:case readingState.skippedInRunning:return readingState.running;case readingState.commentInSkippedInRunning:return readingState.skippedInRunning;case readingState.commentInSkipped:return readingState.skipped;default:
return state}},endComment=state=>state===readingState.running?readingState.outside:endSkippedComment(state),nestInSkippedComment=state=>state===readingState.skipped?readingState.commentInSkipped:state===readingState.skippedInRunning?readingState.commentInSkippedInRunning:state,openPlainComment=state=>state===readingState.running?readingState.commentInRunning:nestInSkippedComment(state),openRunningComment=state=>state===readingState.outside?readingState.running:nestInSkippedComment(state),openVersionedComment=state=>state===
readingState.outside?readingState.running|readingState.skipped:state===readingState.running?readingState.running|readingState.skippedInRunning:nestInSkippedComment(state),openNonNestingComment=state=>state===readingState.outside?readingState.plain:openPlainComment(state),SKIPPED_COMMENT_ENDS=buildTransition(endSkippedComment),COMMENT_ENDS=buildTransition(endComment),SKIPPED_COMMENT_NESTS=buildTransition(nestInSkippedComment),PLAIN_COMMENT_OPENS=buildTransition(openPlainComment),RUNNING_COMMENT_OPENS=buildTransition(
openRunningComment),VERSIONED_COMMENT_OPENS=buildTransition(openVersionedComment),NON_NESTING_COMMENT_OPENS=buildTransition(openNonNestingComment),openingTransitionOf=(sql,opener,readsMariaDbMarker)=>{const marker=sql.charCodeAt(opener+2);if(marker===charCode.plus||marker===charCode.uppercaseM&&!readsMariaDbMarker)return NON_NESTING_COMMENT_OPENS;const versionStart=readsMariaDbMarker?versionStartOf(sql,opener):opener+3;return skipDigits(sql,versionStart)-versionStart>=5?VERSIONED_COMMENT_OPENS:RUNNING_COMMENT_OPENS},
createCommentReader=(sql,modeFlags,firstOpener)=>({sql,modeFlags,overlappingSlashes:[],stackedVersioned:[],position:0,mySqlStates:readingState.outside,mariaDbStates:readingState.outside,conflictPosition:-1,conflict:commentConflict.divergentEnd,versionEnd:-1,agreedEnd:-1,strayCommentStart:0,nextOpener:firstOpener,stackedDepth:0,stackedSkippableDepth:0,stackedHintDepth:0,stackedMariaDbDepth:0,stacksWithMariaDbComment:!1,stackedVersionEnd:-1,stackedEnd:-1,exposedPlaceholder:-2}),recordConflict=(reader,at,kind)=>{
reader.conflictPosition===-1&&(reader.conflictPosition=at,reader.conflict=kind)},enterStackedComment=(reader,opener)=>{const sql=reader.sql,marker=sql.charCodeAt(opener+2),isHint=marker===charCode.plus,isMariaDb=marker===charCode.uppercaseM,versionStart=versionStartOf(sql,opener),digitsEnd=isHint?versionStart:skipDigits(sql,versionStart),isVersioned=digitsEnd-versionStart>=5;(reader.stackedMariaDbDepth!==0||isMariaDb&&reader.stackedDepth>0)&&(reader.stacksWithMariaDbComment=!0),reader.stackedDepth++,
reader.stackedVersioned[reader.stackedDepth]=isVersioned,reader.stackedVersionEnd=isHint?-1:digitsEnd,isHint&&(reader.stackedHintDepth=reader.stackedDepth),isMariaDb&&reader.stackedMariaDbDepth===0&&(reader.stackedMariaDbDepth=reader.stackedDepth),reader.stackedSkippableDepth===0&&(isHint||isVersioned||isMariaDb)&&(reader.stackedSkippableDepth=reader.stackedDepth)},leaveStackedComment=(reader,end)=>{const depth=reader.stackedDepth;reader.stackedHintDepth===depth&&(reader.stackedHintDepth=0),reader.
stackedSkippableDepth===depth&&(reader.stackedSkippableDepth=0),reader.stackedMariaDbDepth===depth&&(reader.stackedMariaDbDepth=0),reader.stackedDepth=depth-1,!(depth>1)&&(reader.stackedEnd=reader.stacksWithMariaDbComment?-1:end,reader.stacksWithMariaDbComment=!1)},stackedSkipperNests=reader=>reader.stackedSkippableDepth!==0&&reader.stackedHintDepth===0&&(reader.stackedVersioned[reader.stackedDepth]===!0||reader.stacksWithMariaDbComment&&reader.stackedVersioned[reader.stackedSkippableDepth]===!0),
settleEnd=(reader,end,statesBefore)=>{const states=reader.mySqlStates|reader.mariaDbStates;if((states&INSIDE_STATES)===0){(statesBefore&OUTSIDE_STATES)===0&&(reader.agreedEnd=end+2);return}(states&OUTSIDE_STATES)!==0&&recordConflict(reader,end,commentConflict.divergentEnd)},endCommentsAt=(reader,end,transition)=>{const statesBefore=reader.mySqlStates|reader.mariaDbStates;reader.mySqlStates=transition[reader.mySqlStates],reader.mariaDbStates=transition[reader.mariaDbStates],settleEnd(reader,end,statesBefore)},
openStrayComment=(reader,opener,readsMariaDbMarker)=>opensExecutableComment(reader.sql,opener)?openingTransitionOf(reader.sql,opener,readsMariaDbMarker)[readingState.outside]:(reader.strayCommentStart=opener+2,readingState.strayComment),endWalkedComments=(states,enders,strayStates)=>{const ended=COMMENT_ENDS[states&enders]|states&~enders&~readingState.outside;return(states&readingState.outside)===0?ended:ended|strayStates},readCommentEnd=(reader,end)=>{const endsStacked=reader.stackedDepth>0,enders=end<
reader.strayCommentStart?INSIDE_STATES:INSIDE_STATES|readingState.strayComment,states=reader.mySqlStates|reader.mariaDbStates,endsReading=(states&enders)!==0;if(endsStacked&&leaveStackedComment(reader,end+2),!(endsReading||endsStacked))return end+1;const opensAfter=reader.sql.charCodeAt(end+2)===charCode.asterisk;if(opensAfter&&(recordConflict(reader,end,commentConflict.overlappingEnd),endsReading&&reader.overlappingSlashes.push(end+1)),!endsReading)return end+1;const opensStray=opensAfter&&(states&
readingState.outside)!==0;return reader.mySqlStates=endWalkedComments(reader.mySqlStates,enders,opensStray?openStrayComment(reader,end+1,!1):readingState.outside),reader.mariaDbStates=endWalkedComments(reader.mariaDbStates,enders,opensStray?openStrayComment(reader,end+1,!0):readingState.outside),settleEnd(reader,end,states),end+2},openComment=(reader,opener)=>{const sql=reader.sql;((reader.mySqlStates|reader.mariaDbStates)&TOKENIZING_STATES)!==0&&(reader.versionEnd=versionEndOf(sql,opener)),reader.
mySqlStates=openingTransitionOf(sql,opener,!1)[reader.mySqlStates],reader.mariaDbStates=openingTransitionOf(sql,opener,!0)[reader.mariaDbStates]},readOpener=(reader,opener)=>{reader.stackedHintDepth===0&&enterStackedComment(reader,opener),openComment(reader,opener)},readBlockComment=(reader,start,end)=>{const sql=reader.sql,isMariaDbFallback=hasExecutableCommentMarker(sql,start);if(reader.stackedDepth>0&&(reader.stackedMariaDbDepth!==0||isMariaDbFallback)&&(reader.stacksWithMariaDbComment=!0),reader.
stackedHintDepth!==0&&leaveStackedComment(reader,end),isMariaDbFallback){openComment(reader,start),endCommentsAt(reader,end-2,COMMENT_ENDS);return}const states=reader.mySqlStates|reader.mariaDbStates;sql.charCodeAt(start+2)===charCode.slash&&(states&NON_NESTING_SKIPPING_STATES)!==0&&(recordConflict(reader,start,commentConflict.overlappingStart),(states&COMMENT_IN_SQL_STATES)!==0&&reader.overlappingSlashes.push(start),reader.mySqlStates&=~NON_NESTING_SKIPPING_STATES,reader.mariaDbStates&=~NON_NESTING_SKIPPING_STATES),
reader.mySqlStates=PLAIN_COMMENT_OPENS[reader.mySqlStates],reader.mariaDbStates=PLAIN_COMMENT_OPENS[reader.mariaDbStates],end-2>start+1&&closesBlockComment(sql.charCodeAt(end-2),sql.charCodeAt(end-1))&&endCommentsAt(reader,end-2,SKIPPED_COMMENT_ENDS)},passHiddenDelimiters=(sql,start,end,state)=>{const last=end-1;let current=state;for(let index=start+1;index<last;index++){const code=sql.charCodeAt(index),nextCode=sql.charCodeAt(index+1);if((current&NESTING_STATES)!==0&&opensBlockComment(code,nextCode))
current=nestInSkippedComment(current),index++;else if(closesBlockComment(code,nextCode)&&(current=endSkippedComment(current),index++,(current&TOKENIZING_STATES)!==0))return~(index+1)}return current},blankMariaDbMarkers=sql=>sql.split("/*M!").join("/*  "),recordExposedPlaceholder=(reader,sqlStart,readsMariaDbMarker)=>{reader.exposedPlaceholder===-1&&(reader.exposedPlaceholder=findSwallowedPlaceholder(readsMariaDbMarker?reader.sql:blankMariaDbMarkers(reader.sql),sqlStart,reader.modeFlags))},passSkippingReadings=(reader,start,end,readsMariaDbMarker)=>{
const states=readsMariaDbMarker?reader.mariaDbStates:reader.mySqlStates;let passed=states&~SKIPPING_STATES;for(let skipping=states&SKIPPING_STATES;skipping!==0;skipping&=skipping-1){const state=passHiddenDelimiters(reader.sql,start,end,skipping&-skipping);state>=0?passed|=state:recordExposedPlaceholder(reader,~state,readsMariaDbMarker)}return passed},readSkippedText=(reader,start,end)=>{const states=reader.mySqlStates|reader.mariaDbStates,readingSkips=(states&SKIPPING_STATES)!==0;if(!readingSkips&&
reader.stackedSkippableDepth===0)return;const skipperNests=(states&NESTING_STATES)!==0||stackedSkipperNests(reader),delimiter=indexOfHiddenCommentDelimiter(reader.sql,start,end,skipperNests);if(delimiter!==-1&&(recordConflict(reader,delimiter,commentConflict.hiddenDelimiter),!!readingSkips)){if(reader.exposedPlaceholder!==-2){reader.mySqlStates=passSkippingReadings(reader,start,end,!1),reader.mariaDbStates=passSkippingReadings(reader,start,end,!0);return}if(skipperNests&&indexOfHiddenCommentDelimiter(
reader.sql,start,end,!1)===-1){reader.mySqlStates=SKIPPED_COMMENT_NESTS[reader.mySqlStates],reader.mariaDbStates=SKIPPED_COMMENT_NESTS[reader.mariaDbStates];return}reader.mySqlStates&=~SKIPPING_STATES,reader.mariaDbStates&=~SKIPPING_STATES}},executableCommentLocation={outside:0,inside:1,noneAhead:2,afterEnd:3},readAt=(reader,at)=>{const sql=reader.sql,code=sql.charCodeAt(at);if(code===charCode.asterisk)return sql.charCodeAt(at+1)===charCode.slash?readCommentEnd(reader,at):at+1;if(code>=128||!MAY_OPEN_QUOTE_OR_COMMENT[code])
return at+1;const contextEnd=skipSqlContext(sql,at,reader.modeFlags);return contextEnd===-1?(opensExecutableComment(sql,at)&&readOpener(reader,at),at+1):contextEnd<-1?sql.length:(code===charCode.slash?readBlockComment(reader,at,contextEnd):readSkippedText(reader,at,contextEnd),contextEnd)},isOutsideEveryComment=reader=>reader.stackedDepth===0&&((reader.mySqlStates|reader.mariaDbStates)&~readingState.outside)===0,nextOpenerFrom=(reader,position)=>(reader.nextOpener!==-1&&reader.nextOpener<position&&
(reader.nextOpener=indexOfExecutableCommentOpener(reader.sql,position)),reader.nextOpener),advanceReader=(reader,limit,stopsAtConflict)=>{let position=reader.position;for(;position<limit&&!(stopsAtConflict&&reader.conflictPosition!==-1);){if(isOutsideEveryComment(reader)){const nextOpener=nextOpenerFrom(reader,position);if(nextOpener===-1||nextOpener>=limit){position=limit;break}}position=readAt(reader,position)}reader.position=position},locateInComments=(reader,placeholderPosition)=>reader.conflictPosition===
-1&&isOutsideEveryComment(reader)&&nextOpenerFrom(reader,reader.position)===-1?executableCommentLocation.noneAhead:(advanceReader(reader,placeholderPosition,!0),reader.conflictPosition!==-1&&reader.conflictPosition<placeholderPosition&&rejectCommentConflict(reader.sql,reader.conflict,reader.conflictPosition),(placeholderPosition===reader.versionEnd||placeholderPosition===reader.stackedVersionEnd)&&rejectPlaceholderInVersion(placeholderPosition),reader.stackedDepth>0||((reader.mySqlStates|reader.
mariaDbStates)&INSIDE_STATES)!==0?executableCommentLocation.inside:reader.agreedEnd===placeholderPosition&&reader.stackedEnd===placeholderPosition?executableCommentLocation.afterEnd:executableCommentLocation.outside),maskOverlappingSlashes=(sql,modeFlags,firstOpener)=>{if(firstOpener===-1||sql.indexOf("*/*",firstOpener)===-1&&sql.indexOf("/*/",firstOpener)===-1)return sql;const reader=createCommentReader(sql,modeFlags|scanFlag.reportAmbiguousQuote,firstOpener);advanceReader(reader,sql.length,!1);
const slashes=reader.overlappingSlashes,count=slashes.length;if(count===0)return sql;let masked="",chunkStart=0;for(let index=0;index<count;index++){const slash=slashes[index];masked+=sql.slice(chunkStart,slash)+" ",chunkStart=slash+1}return masked+sql.slice(chunkStart)},rejectSwallowedPlaceholder=(maskedSql,start,modeFlags,commentReader)=>{const position=findSwallowedPlaceholder(maskedSql,start,modeFlags);position!==-1&&locateInComments(commentReader,position)},rejectExposedPlaceholder=(sql,modeFlags,firstOpener,start)=>{
const firstEnd=sql.indexOf("*/",start);if(firstEnd===-1||sql.indexOf("?",firstEnd+2)===-1)return;const reader=createCommentReader(sql,modeFlags|scanFlag.reportAmbiguousQuote,firstOpener);reader.exposedPlaceholder=-1,advanceReader(reader,sql.length,!1),reader.exposedPlaceholder!==-1&&rejectCommentConflict(sql,reader.conflict,reader.conflictPosition)},rejectPlaceholderPastAmbiguousQuotes=(commentReader,firstOpener,start)=>{const sql=commentReader.sql,scanFlags=commentReader.modeFlags|scanFlag.readAmbiguousQuoteInMode,
maskedSql=maskOverlappingSlashes(sql,scanFlags,firstOpener);maskedSql!==sql&&rejectSwallowedPlaceholder(maskedSql,start,scanFlags,commentReader),rejectExposedPlaceholder(sql,scanFlags,firstOpener,start)},maskForPositional=(sql,modeFlags)=>maskOverlappingSlashes(sql,modeFlags,indexOfExecutableCommentOpener(sql,0)),nearestPosition=(left,right)=>left===-1?right:right===-1||left<=right?left:right,rejectMissingValues=(placeholderPosition,values)=>{throw new TypeError(`argument sql has a placeholder a\
t position ${placeholderPosition}, but argument values is ${values}: pass an object that holds the value of each placeholder`)},toPositional=(sql,values,sqlMode)=>{if(typeof sql!="string")throw new TypeError("argument sql must be a string");if(!mayHoldPlaceholder(sql))return{sql,values:[]};const modeFlags=toModeFlags(sqlMode)|scanFlag.reportAmbiguousQuote|scanFlag.reportAmbiguousCommentEnd,inModeFlags=modeFlags|scanFlag.readAmbiguousQuoteInMode,openersBefore=executableOpenersScanned;let ambiguousQuoteChecks,
placeholderPosition=findNextNamedOrPositional(sql,0,modeFlags);placeholderPosition<-1&&(ambiguousQuoteChecks=createAmbiguousQuoteChecks(sql,modeFlags),placeholderPosition=findNextConvertiblePastAmbiguousQuotes(ambiguousQuoteChecks,0,placeholderPosition));let readsOverlaps=executableOpenersScanned===openersBefore,maskedSql=readsOverlaps?sql:maskForPositional(sql,inModeFlags),swallowedPosition=maskedSql===sql?-1:findNextSwallowed(maskedSql,0,inModeFlags),position=nearestPosition(placeholderPosition,
swallowedPosition);if(position===-1)return{sql,values:[]};if(values==null)return rejectMissingValues(position,values);const valuesByName=values,positionalValues=[];let result="",chunkStart=0,questionMarks=0;do{const isQuestionMark=sql.charCodeAt(position)===charCode.questionMark,placeholderEnd=isQuestionMark?position+1:readNameEnd(sql,position+1),followsColon=position>chunkStart&&sql.charCodeAt(position-1)===charCode.colon;positionalValues.push(isQuestionMark?valuesByName[questionMarks++]:valuesByName[sql.
slice(position+1,placeholderEnd)]),result+=followsColon?sql.slice(chunkStart,position-1)+"??":sql.slice(chunkStart,position)+"?",chunkStart=placeholderEnd,position===placeholderPosition&&(placeholderPosition=findNextNamedOrPositional(sql,placeholderEnd,modeFlags)),placeholderPosition<-1&&(ambiguousQuoteChecks===void 0&&(ambiguousQuoteChecks=createAmbiguousQuoteChecks(sql,modeFlags)),placeholderPosition=findNextConvertiblePastAmbiguousQuotes(ambiguousQuoteChecks,placeholderEnd,placeholderPosition)),
position===swallowedPosition&&(swallowedPosition=findNextSwallowed(maskedSql,placeholderEnd,inModeFlags)),readsOverlaps&&executableOpenersScanned!==openersBefore&&(readsOverlaps=!1,maskedSql=maskForPositional(sql,inModeFlags),maskedSql!==sql&&(swallowedPosition=findNextSwallowed(maskedSql,placeholderEnd,inModeFlags))),position=nearestPosition(placeholderPosition,swallowedPosition)}while(position!==-1);const length=sql.length;return chunkStart<length&&(result+=sql.slice(chunkStart,endsWithBareColon(
sql,chunkStart,inModeFlags)?length-1:length)),{sql:result,values:positionalValues}},regex$3={backslash:/\\/g,charactersToEscape:/[\0\b\t\n\r\x1a"'\\]/g},escapeString=value=>{const charactersToEscape=regex$3.charactersToEscape;charactersToEscape.lastIndex=0;const first=charactersToEscape.exec(value);if(first===null)return`'${value}'`;const length=value.length;let result="'"+value.slice(0,first.index),chunkStart=first.index;for(let index=first.index;index<length;index++){let escaped;switch(value.charCodeAt(
index)){case 0:escaped="\\0";break;case 8:escaped="\\b";break;case 9:escaped="\\t";break;case 10:escaped="\\n";break;case 13:escaped="\\r";break;case 26:escaped="\\Z";break;case 34:escaped='\\"';break;case 39:escaped="\\'";break;case 92:escaped="\\\\";break;default:continue}result+=value.slice(chunkStart,index)+escaped,chunkStart=index+1}return result+value.slice(chunkStart)+"'"},quoteByDoubling=value=>{let quotePosition=value.indexOf("'");if(quotePosition===-1)return`'${value}'`;let result="'",
chunkStart=0;for(;quotePosition!==-1;)result+=value.slice(chunkStart,quotePosition+1)+"'",chunkStart=quotePosition+1,quotePosition=value.indexOf("'",chunkStart);return result+value.slice(chunkStart)+"'"},quoteString=value=>{const literal=quoteByDoubling(value);return value.includes("\\")?`REPLACE(${literal.replace(regex$3.backslash,"\\%")}, '\\%', LEFT('\\%', 1))`:literal},escapeText=(value,modeFlags)=>(modeFlags&sqlModeFlag.noBackslashEscapes)===0?escapeString(value):quoteString(value),regex$2={
timezone:/([+\-\s])(\d\d):?(\d\d)?/},pad2=value=>value<10?"0"+value:""+value,pad3=value=>value<10?"00"+value:value<100?"0"+value:""+value,pad4=value=>value<10?"000"+value:value<100?"00"+value:value<1e3?"0"+value:""+value,convertTimezone=timezone=>{if(timezone==="Z")return 0;const timezoneMatch=timezone.match(regex$2.timezone);return timezoneMatch?(timezoneMatch[1]==="-"?-1:1)*(Number.parseInt(timezoneMatch[2],10)+(timezoneMatch[3]?Number.parseInt(timezoneMatch[3],10):0)/60)*60:0},writeDate=(date,timezone,modeFlags)=>{
if(Number.isNaN(date.getTime()))return"NULL";let year,month,day,hour,minute,second,millisecond;if(timezone==="local")year=date.getFullYear(),month=date.getMonth()+1,day=date.getDate(),hour=date.getHours(),minute=date.getMinutes(),second=date.getSeconds(),millisecond=date.getMilliseconds();else{const timezoneOffsetMinutes=convertTimezone(timezone);let time=date.getTime();timezoneOffsetMinutes!==0&&(time+=timezoneOffsetMinutes*6e4);const adjustedDate=new Date(time);year=adjustedDate.getUTCFullYear(),
month=adjustedDate.getUTCMonth()+1,day=adjustedDate.getUTCDate(),hour=adjustedDate.getUTCHours(),minute=adjustedDate.getUTCMinutes(),second=adjustedDate.getUTCSeconds(),millisecond=adjustedDate.getUTCMilliseconds()}return escapeText(pad4(year)+"-"+pad2(month)+"-"+pad2(day)+" "+pad2(hour)+":"+pad2(minute)+":"+pad2(second)+"."+pad3(millisecond),modeFlags)},dateToString=(date,timezone,sqlMode)=>writeDate(date,timezone,toModeFlags(sqlMode)),readText=value=>{const text=value.toString();return typeof text==
"string"?text:String(text)},writeTemporal=(value,timezone,modeFlags)=>typeof value.epochMilliseconds=="number"?writeDate(new Date(value.epochMilliseconds),timezone||"local",modeFlags):value[Symbol.toStringTag]==="Temporal.PlainDateTime"?escapeText(readText(value).replace("T"," "),modeFlags):escapeText(readText(value),modeFlags),temporalToString=(value,timezone,sqlMode)=>writeTemporal(value,timezone,toModeFlags(sqlMode)),regex$1={backtick:/`/g,dot:/\./g},escapeId=(value,forbidQualified)=>{if(Array.
isArray(value)){const length=value.length;let sql="";for(let index=0;index<length;index++)index>0&&(sql+=", "),sql+=escapeId(value[index],forbidQualified);return sql}const identifier=String(value),quoted=identifier.indexOf("`")===-1?identifier:identifier.replace(regex$1.backtick,"``");return forbidQualified||quoted.indexOf(".")===-1||quoted.indexOf("->")!==-1?`\`${quoted}\``:`\`${quoted.replace(regex$1.dot,"`.`")}\``},sqlStringsWritten=0,writeAssignments=(object,timezone,modeFlags,omittedKey)=>{
let sql="";if(object instanceof Map){for(const[key,value]of object)typeof value!="function"&&(sql.length>0&&(sql+=", "),sql+=escapeId(String(key)),sql+=" = ",sql+=escapeValue(value,!0,timezone,!1,modeFlags));return sql}for(const key in object){if(key===omittedKey||!hasOwnProperty.call(object,key))continue;const value=object[key];typeof value!="function"&&(sql.length>0&&(sql+=", "),sql+=escapeId(key),sql+=" = ",sql+=escapeValue(value,!0,timezone,!1,modeFlags))}return sql},rejectNoColumnToSet=()=>{
throw new TypeError("an object expanded into key = value pairs has no column to set: give it at least one column or skip the query")},writeNonEmptyAssignments=(object,timezone,modeFlags,omittedKey)=>{const sql=writeAssignments(object,timezone,modeFlags,omittedKey);return sql.length===0&&rejectNoColumnToSet(),sql},objectToValues=(object,timezone,sqlMode)=>writeAssignments(object,timezone,toModeFlags(sqlMode)),typedArrayPrototype=Object.getPrototypeOf(Uint8Array.prototype),getterOf=key=>Object.getOwnPropertyDescriptor(
typedArrayPrototype,key).get,typedArrayNameOf=getterOf(Symbol.toStringTag),arrayBufferOf=getterOf("buffer"),byteOffsetOf=getterOf("byteOffset"),byteLengthOf=getterOf("byteLength"),rejectNonUint8Array=()=>{throw new TypeError("a value that passes for a Buffer or a Uint8Array is not one, such as a proxy or an object that only inherits from its prototype: pass a real Buffer or Uint8Array")},builtInHexSlice=Reflect.get(buffer.Buffer.prototype,"hexSlice"),sliceHex=typeof builtInHexSlice=="function"?builtInHexSlice:
function(start,end){return buffer.Buffer.from(arrayBufferOf.call(this),byteOffsetOf.call(this)+start,end-start).toString("hex")},writeBytes=bytes=>(typedArrayNameOf.call(bytes)!=="Uint8Array"&&rejectNonUint8Array(),`X'${sliceHex.call(bytes,0,byteLengthOf.call(bytes))}'`),bufferToString=writeBytes,writeList=(array,timezone,modeFlags)=>{const length=array.length;let sql="";for(let index=0;index<length;index++){index>0&&(sql+=", ");const value=array[index];Array.isArray(value)?sql+=`(${writeList(value,
timezone,modeFlags)})`:value instanceof Set?sql+=`(${writeList(Array.from(value),timezone,modeFlags)})`:sql+=escapeValue(value,!0,timezone,!1,modeFlags)}return sql},arrayToList=(array,timezone,sqlMode)=>writeList(array,timezone,toModeFlags(sqlMode)),escapeNonDateObject=(value,stringifyObjects,timezone,topLevel,modeFlags)=>isTemporal(value)?writeTemporal(value,timezone,modeFlags):Array.isArray(value)?writeList(value,timezone,modeFlags):value instanceof Set?writeList(Array.from(value),timezone,modeFlags):
buffer.Buffer.isBuffer(value)?bufferToString(value):value instanceof Uint8Array?writeBytes(value):hasSqlString(value)?(sqlStringsWritten=sqlStringsWritten+1|0,String(value.toSqlString(sqlModeByFlags[modeFlags]))):topLevel&&isMark(value)?writeNonEmptyAssignments(value.value,timezone,modeFlags):stringifyObjects==null&&(isRecord(value)||value instanceof Map)?writeNonEmptyAssignments(value,timezone,modeFlags):escapeText(String(value),modeFlags),escapeValue=(value,stringifyObjects,timezone,topLevel,modeFlags)=>{
if(value==null)return"NULL";switch(typeof value){case"boolean":return value?"true":"false";case"number":case"bigint":return value+"";case"object":return isDate(value)?writeDate(value,timezone||"local",modeFlags):escapeNonDateObject(value,stringifyObjects,timezone,topLevel,modeFlags);case"string":return escapeText(value,modeFlags);default:return escapeText(String(value),modeFlags)}},escape=(value,stringifyObjects,timezone,sqlMode)=>escapeValue(value,stringifyObjects,timezone,!0,toModeFlags(sqlMode)),
findNextPlaceholder=(sql,start,modeFlags)=>{const sqlLength=sql.length;for(let position=start;position<sqlLength;position++){const code=sql.charCodeAt(position);if(code===charCode.questionMark)return position;if(code<128&&MAY_OPEN_QUOTE_OR_COMMENT[code]){const contextEnd=skipSqlContext(sql,position,modeFlags);contextEnd!==-1&&(position=contextEnd-1)}}return-1},rejectAmbiguousStringsAfter=(sql,placeholderPosition,modeFlags)=>{let position=placeholderPosition;for(;position!==-1;)position=findNextPlaceholder(
sql,position+1,modeFlags)},lastCodeOf=(text,fallback)=>text.length>0?text.charCodeAt(text.length-1):fallback,joinsComment=(secondBefore,before,after,secondAfter)=>opensBlockComment(before,after)||formsDashComment(secondBefore,before,after)||formsDashComment(before,after,secondAfter),rejectJoinedComment=placeholderPosition=>{throw new TypeError(`argument sql has a placeholder at position ${placeholderPosition} whose value forms /* or -- with the characters around it, which starts a comment: separ\
ate the placeholder from those characters with a space or parentheses`)},closesOwnComment=(text,modeFlags)=>{const length=text.length;for(let position=0;position<length;position++){const code=text.charCodeAt(position);if(code>=128||!MAY_OPEN_QUOTE_OR_COMMENT[code])continue;if(opensBlockComment(code,text.charCodeAt(position+1))){const commentEnd=text.indexOf("*/",position+2);if(commentEnd===-1)return!1;if(commentEnd+2===length)return!0;position=commentEnd+1;continue}const contextEnd=skipSqlContext(
text,position,modeFlags|scanFlag.reportAmbiguousQuote);if(contextEnd<-1)return!1;contextEnd!==-1&&(position=contextEnd-1)}return!1},createJoinedCommentTest=(sql,modeFlags,firstExecutableCommentOpener)=>{let scanPosition=0,blockCommentEnd=-1,commentReader;const closesCommentBefore=placeholderPosition=>{for(;scanPosition<placeholderPosition;scanPosition++){const code=sql.charCodeAt(scanPosition);if(code>=128||!MAY_OPEN_QUOTE_OR_COMMENT[code])continue;const contextEnd=skipSqlContext(sql,scanPosition,
modeFlags);contextEnd!==-1&&(code===charCode.slash&&(blockCommentEnd=contextEnd),scanPosition=contextEnd-1)}return blockCommentEnd===placeholderPosition?!0:firstExecutableCommentOpener===-1?!1:(commentReader===void 0&&(commentReader=createCommentReader(sql,modeFlags,firstExecutableCommentOpener)),locateInComments(commentReader,placeholderPosition)===executableCommentLocation.afterEnd)};return(placeholderPosition,placeholderEnd,text,secondBefore)=>{const before=sql.charCodeAt(placeholderPosition-
1),next=sql.charCodeAt(placeholderEnd),afterNext=sql.charCodeAt(placeholderEnd+1),length=text.length,first=length>0?text.charCodeAt(0):next,second=length>1?text.charCodeAt(1):length===1?next:afterNext;if(joinsComment(secondBefore,before,first,second)&&!(closesBlockComment(secondBefore,before)&&closesCommentBefore(placeholderPosition)))return!0;if(length===0)return!1;const last=text.charCodeAt(length-1),beforeLast=length>1?text.charCodeAt(length-2):before;return joinsComment(beforeLast,last,next,
afterNext)&&!(closesBlockComment(beforeLast,last)&&closesOwnComment(text,modeFlags))}},SET_CLAUSE_TERMINATORS_BY_FIRST={},SET_CLAUSE_TERMINATORS=["where","order","group","having","limit","union","returning","into","for","lock","offset","window","procedure","on"],LEFT_SET_LIST=-1;for(const word of SET_CLAUSE_TERMINATORS){const first=word.charCodeAt(0),bucket=SET_CLAUSE_TERMINATORS_BY_FIRST[first];bucket?bucket.push(word):SET_CLAUSE_TERMINATORS_BY_FIRST[first]=[word]}var createSetListReader=setEnd=>({
setEnd,position:setEnd,depth:0,sawContent:!1,lastWasComma:!1}),leaveSetList=list=>(list.position=LEFT_SET_LIST,!1),isInSetAssignmentList=(sql,list,placeholderPosition,modeFlags)=>{if(list.position===LEFT_SET_LIST)return!1;const length=sql.length;let position=list.position,depth=list.depth,sawContent=list.sawContent,lastWasComma=list.lastWasComma;for(;position<placeholderPosition;){const code=sql.charCodeAt(position);if(isWhitespace(code)){position++;continue}if(sawContent=!0,lastWasComma=!1,code<
128&&MAY_OPEN_QUOTE_OR_COMMENT[code]){const contextEnd=skipSqlContext(sql,position,modeFlags);if(contextEnd!==-1){position=contextEnd;continue}}if(isWordCharacter(code)){if(depth===0&&!isDigit(code)){const bucket=SET_CLAUSE_TERMINATORS_BY_FIRST[toLower(code)];if(bucket){for(const terminator of bucket)if(matchesWord(sql,position,terminator,length))return leaveSetList(list)}}do position++;while(position<placeholderPosition&&isWordCharacter(sql.charCodeAt(position)));continue}if(code===charCode.openParenthesis&&
depth++,code===charCode.closeParenthesis&&--depth<0)return leaveSetList(list);if(depth===0){if(code===charCode.semicolon)return leaveSetList(list);lastWasComma=code===charCode.comma}position++}return list.position=position,list.depth=depth,list.sawContent=sawContent,list.lastWasComma=lastWasComma,depth===0&&(!sawContent||lastWasComma)},findSetKeyword=(sql,startFrom,modeFlags)=>{const length=sql.length;for(let position=startFrom;position<length;position++){const code=sql.charCodeAt(position);if(code<
128&&MAY_OPEN_QUOTE_OR_COMMENT[code]){const contextEnd=skipSqlContext(sql,position,modeFlags);if(contextEnd<-1)return contextEnd;if(contextEnd!==-1){position=contextEnd-1;continue}}const lower=toLower(code);if(lower===115&&matchesWord(sql,position,"set",length))return position+3;if(lower===107&&matchesWord(sql,position,"key",length)){let cursor=position+3;for(;cursor<length&&isWhitespace(sql.charCodeAt(cursor));)cursor++;if(matchesWord(sql,cursor,"update",length))return cursor+6}}return-1},followsLetterOrComma=(sql,chunkIndex,placeholderPosition)=>{
let previous=placeholderPosition-1;for(;previous>=chunkIndex&&isWhitespace(sql.charCodeAt(previous));)previous--;const previousCode=previous>=chunkIndex?sql.charCodeAt(previous):0;return isAsciiLetter(previousCode)||previousCode===charCode.comma},createSetAssignmentTest=(sql,modeFlags)=>{const searchFlags=modeFlags|scanFlag.reportAmbiguousQuote;let setIndex=-2,nextSetIndex=-1,list;return(chunkIndex,placeholderPosition,rejectsQuoteAheadOutsideList)=>{if(!followsLetterOrComma(sql,chunkIndex,placeholderPosition))
return!1;for(setIndex===-2&&(setIndex=findSetKeyword(sql,0,searchFlags),nextSetIndex=setIndex<0?-1:findSetKeyword(sql,setIndex,searchFlags));nextSetIndex>=0&&nextSetIndex<=placeholderPosition;)setIndex=nextSetIndex,nextSetIndex=findSetKeyword(sql,nextSetIndex,searchFlags);return rejectsQuoteAheadOutsideList&&(setIndex<-1&&rejectAmbiguousQuote(~setIndex),nextSetIndex<-1&&rejectAmbiguousQuote(~nextSetIndex)),setIndex<0||setIndex>placeholderPosition||((list===void 0||list.setEnd!==setIndex)&&(list=
createSetListReader(setIndex)),!isInSetAssignmentList(sql,list,placeholderPosition,modeFlags))?!1:(nextSetIndex<-1&&rejectAmbiguousQuote(~nextSetIndex),!0)}},regex={setOrKeyUpdate:/\b(?:set|key\s+update)\b/i},format=(sql,values,stringifyObjects,timezone,sqlMode)=>{if(values==null)return sql;const valuesArray=Array.isArray(values)?values:[values],length=valuesArray.length;if(length===0)return sql;const modeFlags=toModeFlags(sqlMode),firstExecutableCommentOpener=indexOfExecutableCommentOpener(sql,
0);let commentReader=firstExecutableCommentOpener===-1?void 0:createCommentReader(sql,modeFlags,firstExecutableCommentOpener),isSetAssignment,isJoinedComment,firstPossibleKeyword=-2,result="",previousText="",previousPosition=0,chunkIndex=0,valuesIndex=0,placeholderPosition=findNextPlaceholder(sql,0,modeFlags);for(;valuesIndex<length&&placeholderPosition!==-1;){let placeholderEnd=placeholderPosition+1;for(;sql.charCodeAt(placeholderEnd)===charCode.questionMark;)placeholderEnd++;const placeholderLength=placeholderEnd-
placeholderPosition;if(placeholderLength>2){placeholderPosition=findNextPlaceholder(sql,placeholderEnd,modeFlags);continue}const currentValue=valuesArray[valuesIndex],sqlStringsBefore=sqlStringsWritten;let escapedValue;if(placeholderLength===2)escapedValue=escapeId(currentValue);else if(typeof currentValue=="number"||typeof currentValue=="bigint")escapedValue=`${currentValue}`;else if(typeof currentValue!="object"||currentValue===null||stringifyObjects)escapedValue=escapeValue(currentValue,stringifyObjects,
timezone,!0,modeFlags);else if(!isExpandable(currentValue))isDate(currentValue)?(followsLetterOrComma(sql,chunkIndex,placeholderPosition)&&(firstPossibleKeyword===-2&&(firstPossibleKeyword=sql.search(regex.setOrKeyUpdate)),firstPossibleKeyword!==-1&&firstPossibleKeyword<placeholderPosition&&(isSetAssignment===void 0&&(isSetAssignment=createSetAssignmentTest(sql,modeFlags)),isSetAssignment(chunkIndex,placeholderPosition,!1)&&rejectNoColumnToSet())),escapedValue=writeDate(currentValue,timezone||"l\
ocal",modeFlags)):escapedValue=escapeNonDateObject(currentValue,!0,timezone,!1,modeFlags);else if(!isMark(currentValue))isSetAssignment===void 0&&(isSetAssignment=createSetAssignmentTest(sql,modeFlags)),escapedValue=isSetAssignment(chunkIndex,placeholderPosition,!0)?writeNonEmptyAssignments(currentValue,timezone,modeFlags):escapeValue(currentValue,!0,timezone,!1,modeFlags);else if(isTemporal(currentValue)){const mark=currentValue;isSetAssignment===void 0&&(isSetAssignment=createSetAssignmentTest(
sql,modeFlags)),escapedValue=isSetAssignment(chunkIndex,placeholderPosition,!0)?writeNonEmptyAssignments(mark,timezone,modeFlags,"value"):escapeValue(currentValue,!0,timezone,!1,modeFlags)}else escapedValue=writeNonEmptyAssignments(currentValue.value,timezone,modeFlags);if(commentReader!==void 0){const location=locateInComments(commentReader,placeholderPosition);location===executableCommentLocation.inside?rejectCommentDelimiter(sql,placeholderPosition,placeholderEnd,escapedValue):location===executableCommentLocation.
noneAhead&&(commentReader=void 0)}(escapedValue.length===0||sqlStringsWritten!==sqlStringsBefore)&&(isJoinedComment===void 0&&(isJoinedComment=createJoinedCommentTest(sql,modeFlags,firstExecutableCommentOpener)),isJoinedComment(placeholderPosition,placeholderEnd,escapedValue,placeholderPosition-1>chunkIndex?sql.charCodeAt(placeholderPosition-2):lastCodeOf(previousText,sql.charCodeAt(previousPosition-1)))&&rejectJoinedComment(placeholderPosition)),result+=sql.slice(chunkIndex,placeholderPosition),
result+=escapedValue,previousText=escapedValue,previousPosition=placeholderPosition,chunkIndex=placeholderEnd,valuesIndex++,placeholderPosition=findNextPlaceholder(sql,placeholderEnd,modeFlags)}if(valuesIndex<length&&commentReader!==void 0){const maskedSql=maskOverlappingSlashes(sql,modeFlags,firstExecutableCommentOpener);maskedSql!==sql&&rejectSwallowedPlaceholder(maskedSql,chunkIndex,modeFlags,commentReader),rejectExposedPlaceholder(sql,modeFlags,firstExecutableCommentOpener,chunkIndex),(modeFlags&
sqlModeFlag.noBackslashEscapes)!==0&&rejectPlaceholderPastAmbiguousQuotes(commentReader,firstExecutableCommentOpener,chunkIndex)}return(modeFlags&sqlModeFlag.noBackslashEscapes)!==0&&rejectAmbiguousStringsAfter(sql,placeholderPosition,modeFlags),chunkIndex===0?sql:chunkIndex<sql.length?result+sql.slice(chunkIndex):result};exports2.EXPAND_SYMBOL=EXPAND_SYMBOL,exports2.arrayToList=arrayToList,exports2.bufferToString=bufferToString,exports2.dateToString=dateToString,exports2.escape=escape,exports2.
escapeId=escapeId,exports2.expand=expand,exports2.format=format,exports2.isExpand=isExpand,exports2.objectToValues=objectToValues,exports2.raw=raw,exports2.temporalToString=temporalToString,exports2.toPositional=toPositional}}),require_lib3=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/lru.min/lib/index.js"(exports2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0}),exports2.createLRU=void 0;var createLRU=options=>{let{max}=options;if(!(Number.isInteger(max)&&max>0))throw new TypeError(
"`max` must be a positive integer");let size=0,head=0,tail=0,free=[];const{onEviction}=options,keyMap=new Map,keyList=new Array(max).fill(void 0),valList=new Array(max).fill(void 0),next=new Array(max).fill(0),prev=new Array(max).fill(0),linkTail=index=>{next[tail]=index,prev[index]=tail,next[index]=0,tail=index},moveToTail=index=>{if(index===tail)return;const nextIndex=next[index],prevIndex=prev[index];index===head?head=nextIndex:next[prevIndex]=nextIndex,prev[nextIndex]=prevIndex,linkTail(index)},
_shrink=newMax=>{let current=tail;const preserve=Math.min(size,newMax),remove=size-preserve,newKeyList=new Array(preserve),newValList=new Array(preserve);for(let i=0;i<remove;i++){const key=keyList[head];onEviction?.(key,valList[head]),keyMap.delete(key),head=next[head]}for(let i=preserve-1;i>=0;i--)newKeyList[i]=keyList[current],newValList[i]=valList[current],keyMap.set(keyList[current],i),current=prev[current];head=0,tail=preserve-1,size=preserve,keyList.length=newMax,valList.length=newMax,next.
length=newMax,prev.length=newMax;for(let i=0;i<preserve;i++)keyList[i]=newKeyList[i],valList[i]=newValList[i],next[i]=i+1,prev[i]=i-1;free=[];for(let i=preserve;i<newMax;i++)keyList[i]=void 0,valList[i]=void 0,free.push(i)},_grow=newMax=>{keyList.length=newMax,valList.length=newMax,next.length=newMax,prev.length=newMax,keyList.fill(void 0,max),valList.fill(void 0,max),next.fill(0,max),prev.fill(0,max)};return{set(key,value){if(key===void 0)return;let index=keyMap.get(key);if(index===void 0){if(size===
max){index=head;const evictKey=keyList[index];onEviction?.(evictKey,valList[index]),keyMap.delete(evictKey),head=next[index],prev[head]=0}else index=free.length>0?free.pop():size,size++;keyMap.set(key,index),keyList[index]=key,valList[index]=value,size===1?head=tail=index:linkTail(index)}else onEviction?.(key,valList[index]),valList[index]=value,moveToTail(index)},get(key){const index=keyMap.get(key);if(index!==void 0)return index!==tail&&moveToTail(index),valList[index]},peek:key=>{const index=keyMap.
get(key);return index!==void 0?valList[index]:void 0},has:key=>keyMap.has(key),*keys(){let current=tail;for(let i=0;i<size;i++)yield keyList[current],current=prev[current]},*values(){let current=tail;for(let i=0;i<size;i++)yield valList[current],current=prev[current]},*entries(){let current=tail;for(let i=0;i<size;i++)yield[keyList[current],valList[current]],current=prev[current]},forEach:callback=>{let current=tail;for(let i=0;i<size;i++){const key=keyList[current],value=valList[current];callback(
value,key),current=prev[current]}},delete(key){const index=keyMap.get(key);if(index===void 0)return!1;onEviction?.(key,valList[index]),keyMap.delete(key),free.push(index),keyList[index]=void 0,valList[index]=void 0;const prevIndex=prev[index],nextIndex=next[index];return index===head?head=nextIndex:next[prevIndex]=nextIndex,index===tail?tail=prevIndex:prev[nextIndex]=prevIndex,size--,!0},evict:number=>{let toPrune=Math.min(number,size);for(;toPrune>0;){const evictHead=head,key=keyList[evictHead];
onEviction?.(key,valList[evictHead]),keyMap.delete(key),keyList[evictHead]=void 0,valList[evictHead]=void 0,head=next[evictHead],prev[head]=0,size--,free.push(evictHead),toPrune--}size===0&&(head=tail=0)},clear(){if(onEviction){let current=head;for(let i=0;i<size;i++)onEviction(keyList[current],valList[current]),current=next[current]}keyMap.clear(),keyList.fill(void 0),valList.fill(void 0),free=[],size=0,head=tail=0},resize:newMax=>{if(!(Number.isInteger(newMax)&&newMax>0))throw new TypeError("`\
max` must be a positive integer");newMax!==max&&(newMax<max?_shrink(newMax):_grow(newMax),max=newMax)},get max(){return max},get size(){return size},get available(){return max-size}}};exports2.createLRU=createLRU}}),require_effective_type_cast=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/effective_type_cast.js"(exports2,module2){"use strict";function effectiveTypeCast(options,config){return typeof config.typeCast=="function"&&typeof options.typeCast!="function"?config.typeCast:
options.typeCast}module2.exports=effectiveTypeCast}}),require_parser_cache=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/parser_cache.js"(exports2,module2){"use strict";var{createLRU}=require_lib3(),effectiveTypeCast=require_effective_type_cast(),parserCache=createLRU({max:15e3}),TYPE_CAST_FALSE=1,TYPE_CAST_FUNCTION=2,TYPE_CAST_DEFAULT=3;function typeCastKind(typeCast){return typeCast===!1?TYPE_CAST_FALSE:typeof typeCast=="function"?TYPE_CAST_FUNCTION:TYPE_CAST_DEFAULT}function dateStringsKey(dateStrings){
return Array.isArray(dateStrings)?dateStrings.map(String):!!dateStrings}function nestTablesKey(nestTables){return typeof nestTables=="string"?nestTables:!!nestTables}function optionBits(type,options,config,nestTables,dateStrings){return(type==="binary"?1:0)|(options.rowsAsArray?2:0)|(options.supportBigNumbers??config.supportBigNumbers?4:0)|(options.bigNumberStrings??config.bigNumberStrings?8:0)|typeCastKind(options.typeCast)<<4|(options.decimalNumbers?64:0)|(options.jsonStrings?128:0)|(nestTables===
!0?256:0)|(typeof nestTables=="string"?512:0)|(dateStrings===!0?1024:0)|(Array.isArray(dateStrings)?2048:0)}function mixNumber(hash,value){return Math.imul(hash^(value|0),2654435761)|0}function mixString(hash,string){if(typeof string!="string")return mixNumber(hash,string===void 0?-1:-2);hash=mixNumber(hash,string.length);for(let i=0;i<string.length;++i)hash=Math.imul(hash,31)+string.charCodeAt(i)|0;return hash}function hashKey(type,fields,options,config){const nestTables=nestTablesKey(options.nestTables),
dateStrings=dateStringsKey(options.dateStrings??config.dateStrings),includeTable=nestTables!==!1;let hash=mixNumber(2166136261,optionBits(type,options,config,nestTables,dateStrings));if(hash=mixString(hash,String(options.timezone||config.timezone)),typeof nestTables=="string"&&(hash=mixString(hash,nestTables)),Array.isArray(dateStrings))for(let i=0;i<dateStrings.length;++i)hash=mixString(hash,dateStrings[i]);hash=mixNumber(hash,fields.length);for(let i=0;i<fields.length;++i){const field=fields[i];
hash=mixNumber(hash,field.columnType|field.characterSet<<8|field.decimals<<24),hash=mixNumber(hash,field.flags),hash=mixString(hash,field.name),field.extendedTypeName!==void 0&&(hash=mixString(hash,field.extendedTypeName)),field.extendedFormat!==void 0&&(hash=mixString(hash,field.extendedFormat)),includeTable&&(hash=mixString(hash,field.table))}return hash&1073741823}function sameList(a,b){if(a.length!==b.length)return!1;for(let i=0;i<a.length;++i)if(a[i]!==b[i])return!1;return!0}var Entry=class{constructor(parser,type,fields,options,config){
this.parser=parser,this.nestTables=nestTablesKey(options.nestTables),this.dateStrings=dateStringsKey(options.dateStrings??config.dateStrings),this.optionBits=optionBits(type,options,config,this.nestTables,this.dateStrings),this.timezone=String(options.timezone||config.timezone);const count=fields.length;this.columnTypes=new Array(count),this.characterSets=new Array(count),this.flags=new Array(count),this.decimals=new Array(count),this.names=new Array(count),this.extendedTypeNames=new Array(count),
this.extendedFormats=new Array(count),this.tables=this.nestTables===!1?null:new Array(count);for(let i=0;i<count;++i){const field=fields[i];this.columnTypes[i]=field.columnType,this.characterSets[i]=field.characterSet,this.flags[i]=field.flags,this.decimals[i]=field.decimals,this.names[i]=field.name,this.extendedTypeNames[i]=field.extendedTypeName,this.extendedFormats[i]=field.extendedFormat,this.tables!==null&&(this.tables[i]=field.table)}}matches(type,fields,options,config){const nestTables=nestTablesKey(
options.nestTables),dateStrings=dateStringsKey(options.dateStrings??config.dateStrings);if(this.optionBits!==optionBits(type,options,config,nestTables,dateStrings)||this.nestTables!==nestTables||this.timezone!==String(options.timezone||config.timezone)||this.names.length!==fields.length||Array.isArray(dateStrings)&&!sameList(this.dateStrings,dateStrings))return!1;for(let i=0;i<fields.length;++i){const field=fields[i];if(this.columnTypes[i]!==field.columnType||this.characterSets[i]!==field.characterSet||
this.flags[i]!==field.flags||this.decimals[i]!==field.decimals||this.names[i]!==field.name||this.extendedTypeNames[i]!==field.extendedTypeName||this.extendedFormats[i]!==field.extendedFormat||this.tables!==null&&this.tables[i]!==field.table)return!1}return!0}};function getParser(type,fields,options,config,compiler){options.typeCast=effectiveTypeCast(options,config);const hash=hashKey(type,fields,options,config);let entries=parserCache.get(hash);if(entries!==void 0){for(let i=0;i<entries.length;++i)
if(entries[i].matches(type,fields,options,config))return entries[i].parser}const parser=compiler(fields,options,config);return entries===void 0&&(entries=[],parserCache.set(hash,entries)),entries.push(new Entry(parser,type,fields,options,config)),parser}function setMaxCache(max){parserCache.resize(max)}function clearCache(){parserCache.clear()}module2.exports={getParser,setMaxCache,clearCache,_hashKey:hashKey,_Entry:Entry}}}),require_sql_mode=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/m\
ysql2/lib/sql_mode.js"(exports2,module2){"use strict";var NO_BACKSLASH_ESCAPES=Object.freeze({noBackslashEscapes:!0}),BACKSLASH_ESCAPES=Object.freeze({noBackslashEscapes:!1}),configuredSqlMode=config=>config.noBackslashEscapes?NO_BACKSLASH_ESCAPES:BACKSLASH_ESCAPES;module2.exports={NO_BACKSLASH_ESCAPES,BACKSLASH_ESCAPES,configuredSqlMode}}}),require_ring_queue=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/ring_queue.js"(exports2,module2){"use strict";var MIN_SHRINK_TAIL=1e4,RingQueue=class{constructor(){
this._list=new Array(4),this._mask=3,this._head=0,this._tail=0}get length(){return this._tail-this._head&this._mask}size(){return this.length}isEmpty(){return this._head===this._tail}push(item){return arguments.length===0?this.length:(this._list[this._tail]=item,this._tail=this._tail+1&this._mask,this._tail===this._head&&this._grow(),this.length)}unshift(item){return arguments.length===0?this.length:(this._head=this._head-1&this._mask,this._list[this._head]=item,this._tail===this._head&&this._grow(),
this.length)}shift(){const head=this._head;if(head===this._tail)return;const item=this._list[head];return this._list[head]=void 0,this._head=head+1&this._mask,head<2&&this._tail>MIN_SHRINK_TAIL&&this._tail<=this._list.length>>>2&&this._shrink(),item}pop(){const tail=this._tail;if(tail===this._head)return;const capacity=this._list.length;this._tail=tail-1&this._mask;const item=this._list[this._tail];return this._list[this._tail]=void 0,this._head<2&&tail>MIN_SHRINK_TAIL&&tail<=capacity>>>2&&this.
_shrink(),item}peekAt(index){if(index!==(index|0))return;if(index>=0)return index>=this.length?void 0:this._list[this._head+index&this._mask];const size=this.length;if(!(index<-size))return this._list[this._head+index+size&this._mask]}get(index){return this.peekAt(index)}peek(){if(this._head!==this._tail)return this._list[this._head]}peekFront(){return this.peek()}peekBack(){return this.peekAt(-1)}removeOne(index){if(index!==(index|0))return;const size=this.length;if(index>=size||index<-size)return;
index<0&&(index+=size);const mask=this._mask;let slot=this._head+index&mask;const item=this._list[slot];if(index<size/2){for(let moves=index;moves>0;moves--){const previous=slot-1&mask;this._list[slot]=this._list[previous],slot=previous}this._list[slot]=void 0,this._head=this._head+1&mask}else{for(let moves=size-1-index;moves>0;moves--){const next=slot+1&mask;this._list[slot]=this._list[next],slot=next}this._list[slot]=void 0,this._tail=this._tail-1&mask}return item}remove(index,count){if(index!==
(index|0)||this._head===this._tail)return;const size=this.length;if(index>=size||index<-size||count<1)return;if(index<0&&(index+=size),count===1||!count)return[this.removeOne(index)];if(count!==(count|0))return;index+count>size&&(count=size-index);const items=this.toArray(),removed=items.splice(index,count);return this._rebuild(items),removed}splice(index,count,...newItems){if(index!==(index|0))return;const size=this.length;if(index<0&&(index+=size),index>size)return;if(newItems.length===0)return this.
remove(index,count);if(index<0)return;const removalCount=count===void 0?1:count;if(removalCount!==(removalCount|0)||removalCount<0)return;const items=this.toArray();let removed;return removalCount===0?(removed=[],items.splice(index,0,...newItems)):index>=size?(removed=void 0,items.splice(index,0,...newItems)):removed=items.splice(index,removalCount,...newItems),this._rebuild(items),removed}clear(){this._list=new Array(this._list.length),this._head=0,this._tail=0}toArray(){const head=this._head,tail=this.
_tail;if(head<=tail)return this._list.slice(head,tail);const capacity=this._list.length,items=new Array(this.length);let count=0;for(let slot=head;slot<capacity;slot++)items[count++]=this._list[slot];for(let slot=0;slot<tail;slot++)items[count++]=this._list[slot];return items}_grow(){const list=this._list,capacity=list.length;if(this._head===0)this._tail=capacity,list.length=capacity<<1;else{const grown=new Array(capacity<<1);let count=0;for(let slot=this._head;slot<capacity;slot++)grown[count++]=
list[slot];for(let slot=0;slot<this._tail;slot++)grown[count++]=list[slot];this._list=grown,this._head=0,this._tail=capacity}this._mask=this._mask<<1|1}_shrink(){this._list.length>>>=1,this._mask>>>=1}_rebuild(items){let capacity=this._list.length;for(;items.length>=capacity;)capacity<<=1;this._list=new Array(capacity),this._mask=capacity-1,this._head=0,this._tail=items.length;for(let i=0;i<items.length;i++)this._list[i]=items[i]}};module2.exports=RingQueue}}),require_errors=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/constants/errors.js"(exports2){"use strict";exports2.EE_CANTCREATEFILE=1,exports2.EE_READ=2,exports2.EE_WRITE=3,exports2.EE_BADCLOSE=4,exports2.EE_OUTOFMEMORY=5,exports2.EE_DELETE=6,exports2.EE_LINK=7,exports2.EE_EOFERR=9,exports2.EE_CANTLOCK=10,exports2.EE_CANTUNLOCK=11,exports2.EE_DIR=12,exports2.EE_STAT=13,exports2.EE_CANT_CHSIZE=14,exports2.EE_CANT_OPEN_STREAM=15,exports2.EE_GETWD=16,exports2.EE_SETWD=17,exports2.EE_LINK_WARNING=18,exports2.EE_OPEN_WARNING=19,exports2.
EE_DISK_FULL=20,exports2.EE_CANT_MKDIR=21,exports2.EE_UNKNOWN_CHARSET=22,exports2.EE_OUT_OF_FILERESOURCES=23,exports2.EE_CANT_READLINK=24,exports2.EE_CANT_SYMLINK=25,exports2.EE_REALPATH=26,exports2.EE_SYNC=27,exports2.EE_UNKNOWN_COLLATION=28,exports2.EE_FILENOTFOUND=29,exports2.EE_FILE_NOT_CLOSED=30,exports2.EE_CHANGE_OWNERSHIP=31,exports2.EE_CHANGE_PERMISSIONS=32,exports2.EE_CANT_SEEK=33,exports2.EE_CAPACITY_EXCEEDED=34,exports2.EE_DISK_FULL_WITH_RETRY_MSG=35,exports2.EE_FAILED_TO_CREATE_TIMER=
36,exports2.EE_FAILED_TO_DELETE_TIMER=37,exports2.EE_FAILED_TO_CREATE_TIMER_QUEUE=38,exports2.EE_FAILED_TO_START_TIMER_NOTIFY_THREAD=39,exports2.EE_FAILED_TO_CREATE_TIMER_NOTIFY_THREAD_INTERRUPT_EVENT=40,exports2.EE_EXITING_TIMER_NOTIFY_THREAD=41,exports2.EE_WIN_LIBRARY_LOAD_FAILED=42,exports2.EE_WIN_RUN_TIME_ERROR_CHECK=43,exports2.EE_FAILED_TO_DETERMINE_LARGE_PAGE_SIZE=44,exports2.EE_FAILED_TO_KILL_ALL_THREADS=45,exports2.EE_FAILED_TO_CREATE_IO_COMPLETION_PORT=46,exports2.EE_FAILED_TO_OPEN_DEFAULTS_FILE=
47,exports2.EE_FAILED_TO_HANDLE_DEFAULTS_FILE=48,exports2.EE_WRONG_DIRECTIVE_IN_CONFIG_FILE=49,exports2.EE_SKIPPING_DIRECTIVE_DUE_TO_MAX_INCLUDE_RECURSION=50,exports2.EE_INCORRECT_GRP_DEFINITION_IN_CONFIG_FILE=51,exports2.EE_OPTION_WITHOUT_GRP_IN_CONFIG_FILE=52,exports2.EE_CONFIG_FILE_PERMISSION_ERROR=53,exports2.EE_IGNORE_WORLD_WRITABLE_CONFIG_FILE=54,exports2.EE_USING_DISABLED_OPTION=55,exports2.EE_USING_DISABLED_SHORT_OPTION=56,exports2.EE_USING_PASSWORD_ON_CLI_IS_INSECURE=57,exports2.EE_UNKNOWN_SUFFIX_FOR_VARIABLE=
58,exports2.EE_SSL_ERROR_FROM_FILE=59,exports2.EE_SSL_ERROR=60,exports2.EE_NET_SEND_ERROR_IN_BOOTSTRAP=61,exports2.EE_PACKETS_OUT_OF_ORDER=62,exports2.EE_UNKNOWN_PROTOCOL_OPTION=63,exports2.EE_FAILED_TO_LOCATE_SERVER_PUBLIC_KEY=64,exports2.EE_PUBLIC_KEY_NOT_IN_PEM_FORMAT=65,exports2.EE_DEBUG_INFO=66,exports2.EE_UNKNOWN_VARIABLE=67,exports2.EE_UNKNOWN_OPTION=68,exports2.EE_UNKNOWN_SHORT_OPTION=69,exports2.EE_OPTION_WITHOUT_ARGUMENT=70,exports2.EE_OPTION_REQUIRES_ARGUMENT=71,exports2.EE_SHORT_OPTION_REQUIRES_ARGUMENT=
72,exports2.EE_OPTION_IGNORED_DUE_TO_INVALID_VALUE=73,exports2.EE_OPTION_WITH_EMPTY_VALUE=74,exports2.EE_FAILED_TO_ASSIGN_MAX_VALUE_TO_OPTION=75,exports2.EE_INCORRECT_BOOLEAN_VALUE_FOR_OPTION=76,exports2.EE_FAILED_TO_SET_OPTION_VALUE=77,exports2.EE_INCORRECT_INT_VALUE_FOR_OPTION=78,exports2.EE_INCORRECT_UINT_VALUE_FOR_OPTION=79,exports2.EE_ADJUSTED_SIGNED_VALUE_FOR_OPTION=80,exports2.EE_ADJUSTED_UNSIGNED_VALUE_FOR_OPTION=81,exports2.EE_ADJUSTED_ULONGLONG_VALUE_FOR_OPTION=82,exports2.EE_ADJUSTED_DOUBLE_VALUE_FOR_OPTION=
83,exports2.EE_INVALID_DECIMAL_VALUE_FOR_OPTION=84,exports2.EE_COLLATION_PARSER_ERROR=85,exports2.EE_FAILED_TO_RESET_BEFORE_PRIMARY_IGNORABLE_CHAR=86,exports2.EE_FAILED_TO_RESET_BEFORE_TERTIARY_IGNORABLE_CHAR=87,exports2.EE_SHIFT_CHAR_OUT_OF_RANGE=88,exports2.EE_RESET_CHAR_OUT_OF_RANGE=89,exports2.EE_UNKNOWN_LDML_TAG=90,exports2.EE_FAILED_TO_RESET_BEFORE_SECONDARY_IGNORABLE_CHAR=91,exports2.EE_FAILED_PROCESSING_DIRECTIVE=92,exports2.EE_PTHREAD_KILL_FAILED=93,exports2.HA_ERR_KEY_NOT_FOUND=120,exports2.
HA_ERR_FOUND_DUPP_KEY=121,exports2.HA_ERR_INTERNAL_ERROR=122,exports2.HA_ERR_RECORD_CHANGED=123,exports2.HA_ERR_WRONG_INDEX=124,exports2.HA_ERR_ROLLED_BACK=125,exports2.HA_ERR_CRASHED=126,exports2.HA_ERR_WRONG_IN_RECORD=127,exports2.HA_ERR_OUT_OF_MEM=128,exports2.HA_ERR_NOT_A_TABLE=130,exports2.HA_ERR_WRONG_COMMAND=131,exports2.HA_ERR_OLD_FILE=132,exports2.HA_ERR_NO_ACTIVE_RECORD=133,exports2.HA_ERR_RECORD_DELETED=134,exports2.HA_ERR_RECORD_FILE_FULL=135,exports2.HA_ERR_INDEX_FILE_FULL=136,exports2.
HA_ERR_END_OF_FILE=137,exports2.HA_ERR_UNSUPPORTED=138,exports2.HA_ERR_TOO_BIG_ROW=139,exports2.HA_WRONG_CREATE_OPTION=140,exports2.HA_ERR_FOUND_DUPP_UNIQUE=141,exports2.HA_ERR_UNKNOWN_CHARSET=142,exports2.HA_ERR_WRONG_MRG_TABLE_DEF=143,exports2.HA_ERR_CRASHED_ON_REPAIR=144,exports2.HA_ERR_CRASHED_ON_USAGE=145,exports2.HA_ERR_LOCK_WAIT_TIMEOUT=146,exports2.HA_ERR_LOCK_TABLE_FULL=147,exports2.HA_ERR_READ_ONLY_TRANSACTION=148,exports2.HA_ERR_LOCK_DEADLOCK=149,exports2.HA_ERR_CANNOT_ADD_FOREIGN=150,
exports2.HA_ERR_NO_REFERENCED_ROW=151,exports2.HA_ERR_ROW_IS_REFERENCED=152,exports2.HA_ERR_NO_SAVEPOINT=153,exports2.HA_ERR_NON_UNIQUE_BLOCK_SIZE=154,exports2.HA_ERR_NO_SUCH_TABLE=155,exports2.HA_ERR_TABLE_EXIST=156,exports2.HA_ERR_NO_CONNECTION=157,exports2.HA_ERR_NULL_IN_SPATIAL=158,exports2.HA_ERR_TABLE_DEF_CHANGED=159,exports2.HA_ERR_NO_PARTITION_FOUND=160,exports2.HA_ERR_RBR_LOGGING_FAILED=161,exports2.HA_ERR_DROP_INDEX_FK=162,exports2.HA_ERR_FOREIGN_DUPLICATE_KEY=163,exports2.HA_ERR_TABLE_NEEDS_UPGRADE=
164,exports2.HA_ERR_TABLE_READONLY=165,exports2.HA_ERR_AUTOINC_READ_FAILED=166,exports2.HA_ERR_AUTOINC_ERANGE=167,exports2.HA_ERR_GENERIC=168,exports2.HA_ERR_RECORD_IS_THE_SAME=169,exports2.HA_ERR_LOGGING_IMPOSSIBLE=170,exports2.HA_ERR_CORRUPT_EVENT=171,exports2.HA_ERR_NEW_FILE=172,exports2.HA_ERR_ROWS_EVENT_APPLY=173,exports2.HA_ERR_INITIALIZATION=174,exports2.HA_ERR_FILE_TOO_SHORT=175,exports2.HA_ERR_WRONG_CRC=176,exports2.HA_ERR_TOO_MANY_CONCURRENT_TRXS=177,exports2.HA_ERR_NOT_IN_LOCK_PARTITIONS=
178,exports2.HA_ERR_INDEX_COL_TOO_LONG=179,exports2.HA_ERR_INDEX_CORRUPT=180,exports2.HA_ERR_UNDO_REC_TOO_BIG=181,exports2.HA_FTS_INVALID_DOCID=182,exports2.HA_ERR_TABLE_IN_FK_CHECK=183,exports2.HA_ERR_TABLESPACE_EXISTS=184,exports2.HA_ERR_TOO_MANY_FIELDS=185,exports2.HA_ERR_ROW_IN_WRONG_PARTITION=186,exports2.HA_ERR_INNODB_READ_ONLY=187,exports2.HA_ERR_FTS_EXCEED_RESULT_CACHE_LIMIT=188,exports2.HA_ERR_TEMP_FILE_WRITE_FAILURE=189,exports2.HA_ERR_INNODB_FORCED_RECOVERY=190,exports2.HA_ERR_FTS_TOO_MANY_WORDS_IN_PHRASE=
191,exports2.HA_ERR_FK_DEPTH_EXCEEDED=192,exports2.HA_MISSING_CREATE_OPTION=193,exports2.HA_ERR_SE_OUT_OF_MEMORY=194,exports2.HA_ERR_TABLE_CORRUPT=195,exports2.HA_ERR_QUERY_INTERRUPTED=196,exports2.HA_ERR_TABLESPACE_MISSING=197,exports2.HA_ERR_TABLESPACE_IS_NOT_EMPTY=198,exports2.HA_ERR_WRONG_FILE_NAME=199,exports2.HA_ERR_NOT_ALLOWED_COMMAND=200,exports2.HA_ERR_COMPUTE_FAILED=201,exports2.HA_ERR_ROW_FORMAT_CHANGED=202,exports2.HA_ERR_NO_WAIT_LOCK=203,exports2.HA_ERR_DISK_FULL_NOWAIT=204,exports2.
HA_ERR_NO_SESSION_TEMP=205,exports2.HA_ERR_WRONG_TABLE_NAME=206,exports2.HA_ERR_TOO_LONG_PATH=207,exports2.HA_ERR_SAMPLING_INIT_FAILED=208,exports2.HA_ERR_FTS_TOO_MANY_NESTED_EXP=209,exports2.ER_HASHCHK=1e3,exports2.ER_NISAMCHK=1001,exports2.ER_NO=1002,exports2.ER_YES=1003,exports2.ER_CANT_CREATE_FILE=1004,exports2.ER_CANT_CREATE_TABLE=1005,exports2.ER_CANT_CREATE_DB=1006,exports2.ER_DB_CREATE_EXISTS=1007,exports2.ER_DB_DROP_EXISTS=1008,exports2.ER_DB_DROP_DELETE=1009,exports2.ER_DB_DROP_RMDIR=1010,
exports2.ER_CANT_DELETE_FILE=1011,exports2.ER_CANT_FIND_SYSTEM_REC=1012,exports2.ER_CANT_GET_STAT=1013,exports2.ER_CANT_GET_WD=1014,exports2.ER_CANT_LOCK=1015,exports2.ER_CANT_OPEN_FILE=1016,exports2.ER_FILE_NOT_FOUND=1017,exports2.ER_CANT_READ_DIR=1018,exports2.ER_CANT_SET_WD=1019,exports2.ER_CHECKREAD=1020,exports2.ER_DISK_FULL=1021,exports2.ER_DUP_KEY=1022,exports2.ER_ERROR_ON_CLOSE=1023,exports2.ER_ERROR_ON_READ=1024,exports2.ER_ERROR_ON_RENAME=1025,exports2.ER_ERROR_ON_WRITE=1026,exports2.ER_FILE_USED=
1027,exports2.ER_FILSORT_ABORT=1028,exports2.ER_FORM_NOT_FOUND=1029,exports2.ER_GET_ERRNO=1030,exports2.ER_ILLEGAL_HA=1031,exports2.ER_KEY_NOT_FOUND=1032,exports2.ER_NOT_FORM_FILE=1033,exports2.ER_NOT_KEYFILE=1034,exports2.ER_OLD_KEYFILE=1035,exports2.ER_OPEN_AS_READONLY=1036,exports2.ER_OUTOFMEMORY=1037,exports2.ER_OUT_OF_SORTMEMORY=1038,exports2.ER_UNEXPECTED_EOF=1039,exports2.ER_CON_COUNT_ERROR=1040,exports2.ER_OUT_OF_RESOURCES=1041,exports2.ER_BAD_HOST_ERROR=1042,exports2.ER_HANDSHAKE_ERROR=
1043,exports2.ER_DBACCESS_DENIED_ERROR=1044,exports2.ER_ACCESS_DENIED_ERROR=1045,exports2.ER_NO_DB_ERROR=1046,exports2.ER_UNKNOWN_COM_ERROR=1047,exports2.ER_BAD_NULL_ERROR=1048,exports2.ER_BAD_DB_ERROR=1049,exports2.ER_TABLE_EXISTS_ERROR=1050,exports2.ER_BAD_TABLE_ERROR=1051,exports2.ER_NON_UNIQ_ERROR=1052,exports2.ER_SERVER_SHUTDOWN=1053,exports2.ER_BAD_FIELD_ERROR=1054,exports2.ER_WRONG_FIELD_WITH_GROUP=1055,exports2.ER_WRONG_GROUP_FIELD=1056,exports2.ER_WRONG_SUM_SELECT=1057,exports2.ER_WRONG_VALUE_COUNT=
1058,exports2.ER_TOO_LONG_IDENT=1059,exports2.ER_DUP_FIELDNAME=1060,exports2.ER_DUP_KEYNAME=1061,exports2.ER_DUP_ENTRY=1062,exports2.ER_WRONG_FIELD_SPEC=1063,exports2.ER_PARSE_ERROR=1064,exports2.ER_EMPTY_QUERY=1065,exports2.ER_NONUNIQ_TABLE=1066,exports2.ER_INVALID_DEFAULT=1067,exports2.ER_MULTIPLE_PRI_KEY=1068,exports2.ER_TOO_MANY_KEYS=1069,exports2.ER_TOO_MANY_KEY_PARTS=1070,exports2.ER_TOO_LONG_KEY=1071,exports2.ER_KEY_COLUMN_DOES_NOT_EXITS=1072,exports2.ER_BLOB_USED_AS_KEY=1073,exports2.ER_TOO_BIG_FIELDLENGTH=
1074,exports2.ER_WRONG_AUTO_KEY=1075,exports2.ER_READY=1076,exports2.ER_NORMAL_SHUTDOWN=1077,exports2.ER_GOT_SIGNAL=1078,exports2.ER_SHUTDOWN_COMPLETE=1079,exports2.ER_FORCING_CLOSE=1080,exports2.ER_IPSOCK_ERROR=1081,exports2.ER_NO_SUCH_INDEX=1082,exports2.ER_WRONG_FIELD_TERMINATORS=1083,exports2.ER_BLOBS_AND_NO_TERMINATED=1084,exports2.ER_TEXTFILE_NOT_READABLE=1085,exports2.ER_FILE_EXISTS_ERROR=1086,exports2.ER_LOAD_INFO=1087,exports2.ER_ALTER_INFO=1088,exports2.ER_WRONG_SUB_KEY=1089,exports2.ER_CANT_REMOVE_ALL_FIELDS=
1090,exports2.ER_CANT_DROP_FIELD_OR_KEY=1091,exports2.ER_INSERT_INFO=1092,exports2.ER_UPDATE_TABLE_USED=1093,exports2.ER_NO_SUCH_THREAD=1094,exports2.ER_KILL_DENIED_ERROR=1095,exports2.ER_NO_TABLES_USED=1096,exports2.ER_TOO_BIG_SET=1097,exports2.ER_NO_UNIQUE_LOGFILE=1098,exports2.ER_TABLE_NOT_LOCKED_FOR_WRITE=1099,exports2.ER_TABLE_NOT_LOCKED=1100,exports2.ER_BLOB_CANT_HAVE_DEFAULT=1101,exports2.ER_WRONG_DB_NAME=1102,exports2.ER_WRONG_TABLE_NAME=1103,exports2.ER_TOO_BIG_SELECT=1104,exports2.ER_UNKNOWN_ERROR=
1105,exports2.ER_UNKNOWN_PROCEDURE=1106,exports2.ER_WRONG_PARAMCOUNT_TO_PROCEDURE=1107,exports2.ER_WRONG_PARAMETERS_TO_PROCEDURE=1108,exports2.ER_UNKNOWN_TABLE=1109,exports2.ER_FIELD_SPECIFIED_TWICE=1110,exports2.ER_INVALID_GROUP_FUNC_USE=1111,exports2.ER_UNSUPPORTED_EXTENSION=1112,exports2.ER_TABLE_MUST_HAVE_COLUMNS=1113,exports2.ER_RECORD_FILE_FULL=1114,exports2.ER_UNKNOWN_CHARACTER_SET=1115,exports2.ER_TOO_MANY_TABLES=1116,exports2.ER_TOO_MANY_FIELDS=1117,exports2.ER_TOO_BIG_ROWSIZE=1118,exports2.
ER_STACK_OVERRUN=1119,exports2.ER_WRONG_OUTER_JOIN=1120,exports2.ER_NULL_COLUMN_IN_INDEX=1121,exports2.ER_CANT_FIND_UDF=1122,exports2.ER_CANT_INITIALIZE_UDF=1123,exports2.ER_UDF_NO_PATHS=1124,exports2.ER_UDF_EXISTS=1125,exports2.ER_CANT_OPEN_LIBRARY=1126,exports2.ER_CANT_FIND_DL_ENTRY=1127,exports2.ER_FUNCTION_NOT_DEFINED=1128,exports2.ER_HOST_IS_BLOCKED=1129,exports2.ER_HOST_NOT_PRIVILEGED=1130,exports2.ER_PASSWORD_ANONYMOUS_USER=1131,exports2.ER_PASSWORD_NOT_ALLOWED=1132,exports2.ER_PASSWORD_NO_MATCH=
1133,exports2.ER_UPDATE_INFO=1134,exports2.ER_CANT_CREATE_THREAD=1135,exports2.ER_WRONG_VALUE_COUNT_ON_ROW=1136,exports2.ER_CANT_REOPEN_TABLE=1137,exports2.ER_INVALID_USE_OF_NULL=1138,exports2.ER_REGEXP_ERROR=1139,exports2.ER_MIX_OF_GROUP_FUNC_AND_FIELDS=1140,exports2.ER_NONEXISTING_GRANT=1141,exports2.ER_TABLEACCESS_DENIED_ERROR=1142,exports2.ER_COLUMNACCESS_DENIED_ERROR=1143,exports2.ER_ILLEGAL_GRANT_FOR_TABLE=1144,exports2.ER_GRANT_WRONG_HOST_OR_USER=1145,exports2.ER_NO_SUCH_TABLE=1146,exports2.
ER_NONEXISTING_TABLE_GRANT=1147,exports2.ER_NOT_ALLOWED_COMMAND=1148,exports2.ER_SYNTAX_ERROR=1149,exports2.ER_UNUSED1=1150,exports2.ER_UNUSED2=1151,exports2.ER_ABORTING_CONNECTION=1152,exports2.ER_NET_PACKET_TOO_LARGE=1153,exports2.ER_NET_READ_ERROR_FROM_PIPE=1154,exports2.ER_NET_FCNTL_ERROR=1155,exports2.ER_NET_PACKETS_OUT_OF_ORDER=1156,exports2.ER_NET_UNCOMPRESS_ERROR=1157,exports2.ER_NET_READ_ERROR=1158,exports2.ER_NET_READ_INTERRUPTED=1159,exports2.ER_NET_ERROR_ON_WRITE=1160,exports2.ER_NET_WRITE_INTERRUPTED=
1161,exports2.ER_TOO_LONG_STRING=1162,exports2.ER_TABLE_CANT_HANDLE_BLOB=1163,exports2.ER_TABLE_CANT_HANDLE_AUTO_INCREMENT=1164,exports2.ER_UNUSED3=1165,exports2.ER_WRONG_COLUMN_NAME=1166,exports2.ER_WRONG_KEY_COLUMN=1167,exports2.ER_WRONG_MRG_TABLE=1168,exports2.ER_DUP_UNIQUE=1169,exports2.ER_BLOB_KEY_WITHOUT_LENGTH=1170,exports2.ER_PRIMARY_CANT_HAVE_NULL=1171,exports2.ER_TOO_MANY_ROWS=1172,exports2.ER_REQUIRES_PRIMARY_KEY=1173,exports2.ER_NO_RAID_COMPILED=1174,exports2.ER_UPDATE_WITHOUT_KEY_IN_SAFE_MODE=
1175,exports2.ER_KEY_DOES_NOT_EXITS=1176,exports2.ER_CHECK_NO_SUCH_TABLE=1177,exports2.ER_CHECK_NOT_IMPLEMENTED=1178,exports2.ER_CANT_DO_THIS_DURING_AN_TRANSACTION=1179,exports2.ER_ERROR_DURING_COMMIT=1180,exports2.ER_ERROR_DURING_ROLLBACK=1181,exports2.ER_ERROR_DURING_FLUSH_LOGS=1182,exports2.ER_ERROR_DURING_CHECKPOINT=1183,exports2.ER_NEW_ABORTING_CONNECTION=1184,exports2.ER_DUMP_NOT_IMPLEMENTED=1185,exports2.ER_FLUSH_MASTER_BINLOG_CLOSED=1186,exports2.ER_INDEX_REBUILD=1187,exports2.ER_SOURCE=
1188,exports2.ER_SOURCE_NET_READ=1189,exports2.ER_SOURCE_NET_WRITE=1190,exports2.ER_FT_MATCHING_KEY_NOT_FOUND=1191,exports2.ER_LOCK_OR_ACTIVE_TRANSACTION=1192,exports2.ER_UNKNOWN_SYSTEM_VARIABLE=1193,exports2.ER_CRASHED_ON_USAGE=1194,exports2.ER_CRASHED_ON_REPAIR=1195,exports2.ER_WARNING_NOT_COMPLETE_ROLLBACK=1196,exports2.ER_TRANS_CACHE_FULL=1197,exports2.ER_SLAVE_MUST_STOP=1198,exports2.ER_REPLICA_NOT_RUNNING=1199,exports2.ER_BAD_REPLICA=1200,exports2.ER_CONNECTION_METADATA=1201,exports2.ER_REPLICA_THREAD=
1202,exports2.ER_TOO_MANY_USER_CONNECTIONS=1203,exports2.ER_SET_CONSTANTS_ONLY=1204,exports2.ER_LOCK_WAIT_TIMEOUT=1205,exports2.ER_LOCK_TABLE_FULL=1206,exports2.ER_READ_ONLY_TRANSACTION=1207,exports2.ER_DROP_DB_WITH_READ_LOCK=1208,exports2.ER_CREATE_DB_WITH_READ_LOCK=1209,exports2.ER_WRONG_ARGUMENTS=1210,exports2.ER_NO_PERMISSION_TO_CREATE_USER=1211,exports2.ER_UNION_TABLES_IN_DIFFERENT_DIR=1212,exports2.ER_LOCK_DEADLOCK=1213,exports2.ER_TABLE_CANT_HANDLE_FT=1214,exports2.ER_CANNOT_ADD_FOREIGN=1215,
exports2.ER_NO_REFERENCED_ROW=1216,exports2.ER_ROW_IS_REFERENCED=1217,exports2.ER_CONNECT_TO_SOURCE=1218,exports2.ER_QUERY_ON_MASTER=1219,exports2.ER_ERROR_WHEN_EXECUTING_COMMAND=1220,exports2.ER_WRONG_USAGE=1221,exports2.ER_WRONG_NUMBER_OF_COLUMNS_IN_SELECT=1222,exports2.ER_CANT_UPDATE_WITH_READLOCK=1223,exports2.ER_MIXING_NOT_ALLOWED=1224,exports2.ER_DUP_ARGUMENT=1225,exports2.ER_USER_LIMIT_REACHED=1226,exports2.ER_SPECIFIC_ACCESS_DENIED_ERROR=1227,exports2.ER_LOCAL_VARIABLE=1228,exports2.ER_GLOBAL_VARIABLE=
1229,exports2.ER_NO_DEFAULT=1230,exports2.ER_WRONG_VALUE_FOR_VAR=1231,exports2.ER_WRONG_TYPE_FOR_VAR=1232,exports2.ER_VAR_CANT_BE_READ=1233,exports2.ER_CANT_USE_OPTION_HERE=1234,exports2.ER_NOT_SUPPORTED_YET=1235,exports2.ER_SOURCE_FATAL_ERROR_READING_BINLOG=1236,exports2.ER_REPLICA_IGNORED_TABLE=1237,exports2.ER_INCORRECT_GLOBAL_LOCAL_VAR=1238,exports2.ER_WRONG_FK_DEF=1239,exports2.ER_KEY_REF_DO_NOT_MATCH_TABLE_REF=1240,exports2.ER_OPERAND_COLUMNS=1241,exports2.ER_SUBQUERY_NO_1_ROW=1242,exports2.
ER_UNKNOWN_STMT_HANDLER=1243,exports2.ER_CORRUPT_HELP_DB=1244,exports2.ER_CYCLIC_REFERENCE=1245,exports2.ER_AUTO_CONVERT=1246,exports2.ER_ILLEGAL_REFERENCE=1247,exports2.ER_DERIVED_MUST_HAVE_ALIAS=1248,exports2.ER_SELECT_REDUCED=1249,exports2.ER_TABLENAME_NOT_ALLOWED_HERE=1250,exports2.ER_NOT_SUPPORTED_AUTH_MODE=1251,exports2.ER_SPATIAL_CANT_HAVE_NULL=1252,exports2.ER_COLLATION_CHARSET_MISMATCH=1253,exports2.ER_SLAVE_WAS_RUNNING=1254,exports2.ER_SLAVE_WAS_NOT_RUNNING=1255,exports2.ER_TOO_BIG_FOR_UNCOMPRESS=
1256,exports2.ER_ZLIB_Z_MEM_ERROR=1257,exports2.ER_ZLIB_Z_BUF_ERROR=1258,exports2.ER_ZLIB_Z_DATA_ERROR=1259,exports2.ER_CUT_VALUE_GROUP_CONCAT=1260,exports2.ER_WARN_TOO_FEW_RECORDS=1261,exports2.ER_WARN_TOO_MANY_RECORDS=1262,exports2.ER_WARN_NULL_TO_NOTNULL=1263,exports2.ER_WARN_DATA_OUT_OF_RANGE=1264,exports2.WARN_DATA_TRUNCATED=1265,exports2.ER_WARN_USING_OTHER_HANDLER=1266,exports2.ER_CANT_AGGREGATE_2COLLATIONS=1267,exports2.ER_DROP_USER=1268,exports2.ER_REVOKE_GRANTS=1269,exports2.ER_CANT_AGGREGATE_3COLLATIONS=
1270,exports2.ER_CANT_AGGREGATE_NCOLLATIONS=1271,exports2.ER_VARIABLE_IS_NOT_STRUCT=1272,exports2.ER_UNKNOWN_COLLATION=1273,exports2.ER_REPLICA_IGNORED_SSL_PARAMS=1274,exports2.ER_SERVER_IS_IN_SECURE_AUTH_MODE=1275,exports2.ER_WARN_FIELD_RESOLVED=1276,exports2.ER_BAD_REPLICA_UNTIL_COND=1277,exports2.ER_MISSING_SKIP_REPLICA=1278,exports2.ER_UNTIL_COND_IGNORED=1279,exports2.ER_WRONG_NAME_FOR_INDEX=1280,exports2.ER_WRONG_NAME_FOR_CATALOG=1281,exports2.ER_WARN_QC_RESIZE=1282,exports2.ER_BAD_FT_COLUMN=
1283,exports2.ER_UNKNOWN_KEY_CACHE=1284,exports2.ER_WARN_HOSTNAME_WONT_WORK=1285,exports2.ER_UNKNOWN_STORAGE_ENGINE=1286,exports2.ER_WARN_DEPRECATED_SYNTAX=1287,exports2.ER_NON_UPDATABLE_TABLE=1288,exports2.ER_FEATURE_DISABLED=1289,exports2.ER_OPTION_PREVENTS_STATEMENT=1290,exports2.ER_DUPLICATED_VALUE_IN_TYPE=1291,exports2.ER_TRUNCATED_WRONG_VALUE=1292,exports2.ER_TOO_MUCH_AUTO_TIMESTAMP_COLS=1293,exports2.ER_INVALID_ON_UPDATE=1294,exports2.ER_UNSUPPORTED_PS=1295,exports2.ER_GET_ERRMSG=1296,exports2.
ER_GET_TEMPORARY_ERRMSG=1297,exports2.ER_UNKNOWN_TIME_ZONE=1298,exports2.ER_WARN_INVALID_TIMESTAMP=1299,exports2.ER_INVALID_CHARACTER_STRING=1300,exports2.ER_WARN_ALLOWED_PACKET_OVERFLOWED=1301,exports2.ER_CONFLICTING_DECLARATIONS=1302,exports2.ER_SP_NO_RECURSIVE_CREATE=1303,exports2.ER_SP_ALREADY_EXISTS=1304,exports2.ER_SP_DOES_NOT_EXIST=1305,exports2.ER_SP_DROP_FAILED=1306,exports2.ER_SP_STORE_FAILED=1307,exports2.ER_SP_LILABEL_MISMATCH=1308,exports2.ER_SP_LABEL_REDEFINE=1309,exports2.ER_SP_LABEL_MISMATCH=
1310,exports2.ER_SP_UNINIT_VAR=1311,exports2.ER_SP_BADSELECT=1312,exports2.ER_SP_BADRETURN=1313,exports2.ER_SP_BADSTATEMENT=1314,exports2.ER_UPDATE_LOG_DEPRECATED_IGNORED=1315,exports2.ER_UPDATE_LOG_DEPRECATED_TRANSLATED=1316,exports2.ER_QUERY_INTERRUPTED=1317,exports2.ER_SP_WRONG_NO_OF_ARGS=1318,exports2.ER_SP_COND_MISMATCH=1319,exports2.ER_SP_NORETURN=1320,exports2.ER_SP_NORETURNEND=1321,exports2.ER_SP_BAD_CURSOR_QUERY=1322,exports2.ER_SP_BAD_CURSOR_SELECT=1323,exports2.ER_SP_CURSOR_MISMATCH=1324,
exports2.ER_SP_CURSOR_ALREADY_OPEN=1325,exports2.ER_SP_CURSOR_NOT_OPEN=1326,exports2.ER_SP_UNDECLARED_VAR=1327,exports2.ER_SP_WRONG_NO_OF_FETCH_ARGS=1328,exports2.ER_SP_FETCH_NO_DATA=1329,exports2.ER_SP_DUP_PARAM=1330,exports2.ER_SP_DUP_VAR=1331,exports2.ER_SP_DUP_COND=1332,exports2.ER_SP_DUP_CURS=1333,exports2.ER_SP_CANT_ALTER=1334,exports2.ER_SP_SUBSELECT_NYI=1335,exports2.ER_STMT_NOT_ALLOWED_IN_SF_OR_TRG=1336,exports2.ER_SP_VARCOND_AFTER_CURSHNDLR=1337,exports2.ER_SP_CURSOR_AFTER_HANDLER=1338,
exports2.ER_SP_CASE_NOT_FOUND=1339,exports2.ER_FPARSER_TOO_BIG_FILE=1340,exports2.ER_FPARSER_BAD_HEADER=1341,exports2.ER_FPARSER_EOF_IN_COMMENT=1342,exports2.ER_FPARSER_ERROR_IN_PARAMETER=1343,exports2.ER_FPARSER_EOF_IN_UNKNOWN_PARAMETER=1344,exports2.ER_VIEW_NO_EXPLAIN=1345,exports2.ER_FRM_UNKNOWN_TYPE=1346,exports2.ER_WRONG_OBJECT=1347,exports2.ER_NONUPDATEABLE_COLUMN=1348,exports2.ER_VIEW_SELECT_DERIVED=1349,exports2.ER_VIEW_SELECT_CLAUSE=1350,exports2.ER_VIEW_SELECT_VARIABLE=1351,exports2.ER_VIEW_SELECT_TMPTABLE=
1352,exports2.ER_VIEW_WRONG_LIST=1353,exports2.ER_WARN_VIEW_MERGE=1354,exports2.ER_WARN_VIEW_WITHOUT_KEY=1355,exports2.ER_VIEW_INVALID=1356,exports2.ER_SP_NO_DROP_SP=1357,exports2.ER_SP_GOTO_IN_HNDLR=1358,exports2.ER_TRG_ALREADY_EXISTS=1359,exports2.ER_TRG_DOES_NOT_EXIST=1360,exports2.ER_TRG_ON_VIEW_OR_TEMP_TABLE=1361,exports2.ER_TRG_CANT_CHANGE_ROW=1362,exports2.ER_TRG_NO_SUCH_ROW_IN_TRG=1363,exports2.ER_NO_DEFAULT_FOR_FIELD=1364,exports2.ER_DIVISION_BY_ZERO=1365,exports2.ER_TRUNCATED_WRONG_VALUE_FOR_FIELD=
1366,exports2.ER_ILLEGAL_VALUE_FOR_TYPE=1367,exports2.ER_VIEW_NONUPD_CHECK=1368,exports2.ER_VIEW_CHECK_FAILED=1369,exports2.ER_PROCACCESS_DENIED_ERROR=1370,exports2.ER_RELAY_LOG_FAIL=1371,exports2.ER_PASSWD_LENGTH=1372,exports2.ER_UNKNOWN_TARGET_BINLOG=1373,exports2.ER_IO_ERR_LOG_INDEX_READ=1374,exports2.ER_BINLOG_PURGE_PROHIBITED=1375,exports2.ER_FSEEK_FAIL=1376,exports2.ER_BINLOG_PURGE_FATAL_ERR=1377,exports2.ER_LOG_IN_USE=1378,exports2.ER_LOG_PURGE_UNKNOWN_ERR=1379,exports2.ER_RELAY_LOG_INIT=
1380,exports2.ER_NO_BINARY_LOGGING=1381,exports2.ER_RESERVED_SYNTAX=1382,exports2.ER_WSAS_FAILED=1383,exports2.ER_DIFF_GROUPS_PROC=1384,exports2.ER_NO_GROUP_FOR_PROC=1385,exports2.ER_ORDER_WITH_PROC=1386,exports2.ER_LOGGING_PROHIBIT_CHANGING_OF=1387,exports2.ER_NO_FILE_MAPPING=1388,exports2.ER_WRONG_MAGIC=1389,exports2.ER_PS_MANY_PARAM=1390,exports2.ER_KEY_PART_0=1391,exports2.ER_VIEW_CHECKSUM=1392,exports2.ER_VIEW_MULTIUPDATE=1393,exports2.ER_VIEW_NO_INSERT_FIELD_LIST=1394,exports2.ER_VIEW_DELETE_MERGE_VIEW=
1395,exports2.ER_CANNOT_USER=1396,exports2.ER_XAER_NOTA=1397,exports2.ER_XAER_INVAL=1398,exports2.ER_XAER_RMFAIL=1399,exports2.ER_XAER_OUTSIDE=1400,exports2.ER_XAER_RMERR=1401,exports2.ER_XA_RBROLLBACK=1402,exports2.ER_NONEXISTING_PROC_GRANT=1403,exports2.ER_PROC_AUTO_GRANT_FAIL=1404,exports2.ER_PROC_AUTO_REVOKE_FAIL=1405,exports2.ER_DATA_TOO_LONG=1406,exports2.ER_SP_BAD_SQLSTATE=1407,exports2.ER_STARTUP=1408,exports2.ER_LOAD_FROM_FIXED_SIZE_ROWS_TO_VAR=1409,exports2.ER_CANT_CREATE_USER_WITH_GRANT=
1410,exports2.ER_WRONG_VALUE_FOR_TYPE=1411,exports2.ER_TABLE_DEF_CHANGED=1412,exports2.ER_SP_DUP_HANDLER=1413,exports2.ER_SP_NOT_VAR_ARG=1414,exports2.ER_SP_NO_RETSET=1415,exports2.ER_CANT_CREATE_GEOMETRY_OBJECT=1416,exports2.ER_FAILED_ROUTINE_BREAK_BINLOG=1417,exports2.ER_BINLOG_UNSAFE_ROUTINE=1418,exports2.ER_BINLOG_CREATE_ROUTINE_NEED_SUPER=1419,exports2.ER_EXEC_STMT_WITH_OPEN_CURSOR=1420,exports2.ER_STMT_HAS_NO_OPEN_CURSOR=1421,exports2.ER_COMMIT_NOT_ALLOWED_IN_SF_OR_TRG=1422,exports2.ER_NO_DEFAULT_FOR_VIEW_FIELD=
1423,exports2.ER_SP_NO_RECURSION=1424,exports2.ER_TOO_BIG_SCALE=1425,exports2.ER_TOO_BIG_PRECISION=1426,exports2.ER_M_BIGGER_THAN_D=1427,exports2.ER_WRONG_LOCK_OF_SYSTEM_TABLE=1428,exports2.ER_CONNECT_TO_FOREIGN_DATA_SOURCE=1429,exports2.ER_QUERY_ON_FOREIGN_DATA_SOURCE=1430,exports2.ER_FOREIGN_DATA_SOURCE_DOESNT_EXIST=1431,exports2.ER_FOREIGN_DATA_STRING_INVALID_CANT_CREATE=1432,exports2.ER_FOREIGN_DATA_STRING_INVALID=1433,exports2.ER_CANT_CREATE_FEDERATED_TABLE=1434,exports2.ER_TRG_IN_WRONG_SCHEMA=
1435,exports2.ER_STACK_OVERRUN_NEED_MORE=1436,exports2.ER_TOO_LONG_BODY=1437,exports2.ER_WARN_CANT_DROP_DEFAULT_KEYCACHE=1438,exports2.ER_TOO_BIG_DISPLAYWIDTH=1439,exports2.ER_XAER_DUPID=1440,exports2.ER_DATETIME_FUNCTION_OVERFLOW=1441,exports2.ER_CANT_UPDATE_USED_TABLE_IN_SF_OR_TRG=1442,exports2.ER_VIEW_PREVENT_UPDATE=1443,exports2.ER_PS_NO_RECURSION=1444,exports2.ER_SP_CANT_SET_AUTOCOMMIT=1445,exports2.ER_MALFORMED_DEFINER=1446,exports2.ER_VIEW_FRM_NO_USER=1447,exports2.ER_VIEW_OTHER_USER=1448,
exports2.ER_NO_SUCH_USER=1449,exports2.ER_FORBID_SCHEMA_CHANGE=1450,exports2.ER_ROW_IS_REFERENCED_2=1451,exports2.ER_NO_REFERENCED_ROW_2=1452,exports2.ER_SP_BAD_VAR_SHADOW=1453,exports2.ER_TRG_NO_DEFINER=1454,exports2.ER_OLD_FILE_FORMAT=1455,exports2.ER_SP_RECURSION_LIMIT=1456,exports2.ER_SP_PROC_TABLE_CORRUPT=1457,exports2.ER_SP_WRONG_NAME=1458,exports2.ER_TABLE_NEEDS_UPGRADE=1459,exports2.ER_SP_NO_AGGREGATE=1460,exports2.ER_MAX_PREPARED_STMT_COUNT_REACHED=1461,exports2.ER_VIEW_RECURSIVE=1462,exports2.
ER_NON_GROUPING_FIELD_USED=1463,exports2.ER_TABLE_CANT_HANDLE_SPKEYS=1464,exports2.ER_NO_TRIGGERS_ON_SYSTEM_SCHEMA=1465,exports2.ER_REMOVED_SPACES=1466,exports2.ER_AUTOINC_READ_FAILED=1467,exports2.ER_USERNAME=1468,exports2.ER_HOSTNAME=1469,exports2.ER_WRONG_STRING_LENGTH=1470,exports2.ER_NON_INSERTABLE_TABLE=1471,exports2.ER_ADMIN_WRONG_MRG_TABLE=1472,exports2.ER_TOO_HIGH_LEVEL_OF_NESTING_FOR_SELECT=1473,exports2.ER_NAME_BECOMES_EMPTY=1474,exports2.ER_AMBIGUOUS_FIELD_TERM=1475,exports2.ER_FOREIGN_SERVER_EXISTS=
1476,exports2.ER_FOREIGN_SERVER_DOESNT_EXIST=1477,exports2.ER_ILLEGAL_HA_CREATE_OPTION=1478,exports2.ER_PARTITION_REQUIRES_VALUES_ERROR=1479,exports2.ER_PARTITION_WRONG_VALUES_ERROR=1480,exports2.ER_PARTITION_MAXVALUE_ERROR=1481,exports2.ER_PARTITION_SUBPARTITION_ERROR=1482,exports2.ER_PARTITION_SUBPART_MIX_ERROR=1483,exports2.ER_PARTITION_WRONG_NO_PART_ERROR=1484,exports2.ER_PARTITION_WRONG_NO_SUBPART_ERROR=1485,exports2.ER_WRONG_EXPR_IN_PARTITION_FUNC_ERROR=1486,exports2.ER_NO_CONST_EXPR_IN_RANGE_OR_LIST_ERROR=
1487,exports2.ER_FIELD_NOT_FOUND_PART_ERROR=1488,exports2.ER_LIST_OF_FIELDS_ONLY_IN_HASH_ERROR=1489,exports2.ER_INCONSISTENT_PARTITION_INFO_ERROR=1490,exports2.ER_PARTITION_FUNC_NOT_ALLOWED_ERROR=1491,exports2.ER_PARTITIONS_MUST_BE_DEFINED_ERROR=1492,exports2.ER_RANGE_NOT_INCREASING_ERROR=1493,exports2.ER_INCONSISTENT_TYPE_OF_FUNCTIONS_ERROR=1494,exports2.ER_MULTIPLE_DEF_CONST_IN_LIST_PART_ERROR=1495,exports2.ER_PARTITION_ENTRY_ERROR=1496,exports2.ER_MIX_HANDLER_ERROR=1497,exports2.ER_PARTITION_NOT_DEFINED_ERROR=
1498,exports2.ER_TOO_MANY_PARTITIONS_ERROR=1499,exports2.ER_SUBPARTITION_ERROR=1500,exports2.ER_CANT_CREATE_HANDLER_FILE=1501,exports2.ER_BLOB_FIELD_IN_PART_FUNC_ERROR=1502,exports2.ER_UNIQUE_KEY_NEED_ALL_FIELDS_IN_PF=1503,exports2.ER_NO_PARTS_ERROR=1504,exports2.ER_PARTITION_MGMT_ON_NONPARTITIONED=1505,exports2.ER_FOREIGN_KEY_ON_PARTITIONED=1506,exports2.ER_DROP_PARTITION_NON_EXISTENT=1507,exports2.ER_DROP_LAST_PARTITION=1508,exports2.ER_COALESCE_ONLY_ON_HASH_PARTITION=1509,exports2.ER_REORG_HASH_ONLY_ON_SAME_NO=
1510,exports2.ER_REORG_NO_PARAM_ERROR=1511,exports2.ER_ONLY_ON_RANGE_LIST_PARTITION=1512,exports2.ER_ADD_PARTITION_SUBPART_ERROR=1513,exports2.ER_ADD_PARTITION_NO_NEW_PARTITION=1514,exports2.ER_COALESCE_PARTITION_NO_PARTITION=1515,exports2.ER_REORG_PARTITION_NOT_EXIST=1516,exports2.ER_SAME_NAME_PARTITION=1517,exports2.ER_NO_BINLOG_ERROR=1518,exports2.ER_CONSECUTIVE_REORG_PARTITIONS=1519,exports2.ER_REORG_OUTSIDE_RANGE=1520,exports2.ER_PARTITION_FUNCTION_FAILURE=1521,exports2.ER_PART_STATE_ERROR=
1522,exports2.ER_LIMITED_PART_RANGE=1523,exports2.ER_PLUGIN_IS_NOT_LOADED=1524,exports2.ER_WRONG_VALUE=1525,exports2.ER_NO_PARTITION_FOR_GIVEN_VALUE=1526,exports2.ER_FILEGROUP_OPTION_ONLY_ONCE=1527,exports2.ER_CREATE_FILEGROUP_FAILED=1528,exports2.ER_DROP_FILEGROUP_FAILED=1529,exports2.ER_TABLESPACE_AUTO_EXTEND_ERROR=1530,exports2.ER_WRONG_SIZE_NUMBER=1531,exports2.ER_SIZE_OVERFLOW_ERROR=1532,exports2.ER_ALTER_FILEGROUP_FAILED=1533,exports2.ER_BINLOG_ROW_LOGGING_FAILED=1534,exports2.ER_BINLOG_ROW_WRONG_TABLE_DEF=
1535,exports2.ER_BINLOG_ROW_RBR_TO_SBR=1536,exports2.ER_EVENT_ALREADY_EXISTS=1537,exports2.ER_EVENT_STORE_FAILED=1538,exports2.ER_EVENT_DOES_NOT_EXIST=1539,exports2.ER_EVENT_CANT_ALTER=1540,exports2.ER_EVENT_DROP_FAILED=1541,exports2.ER_EVENT_INTERVAL_NOT_POSITIVE_OR_TOO_BIG=1542,exports2.ER_EVENT_ENDS_BEFORE_STARTS=1543,exports2.ER_EVENT_EXEC_TIME_IN_THE_PAST=1544,exports2.ER_EVENT_OPEN_TABLE_FAILED=1545,exports2.ER_EVENT_NEITHER_M_EXPR_NOR_M_AT=1546,exports2.ER_COL_COUNT_DOESNT_MATCH_CORRUPTED=
1547,exports2.ER_CANNOT_LOAD_FROM_TABLE=1548,exports2.ER_EVENT_CANNOT_DELETE=1549,exports2.ER_EVENT_COMPILE_ERROR=1550,exports2.ER_EVENT_SAME_NAME=1551,exports2.ER_EVENT_DATA_TOO_LONG=1552,exports2.ER_DROP_INDEX_FK=1553,exports2.ER_WARN_DEPRECATED_SYNTAX_WITH_VER=1554,exports2.ER_CANT_WRITE_LOCK_LOG_TABLE=1555,exports2.ER_CANT_LOCK_LOG_TABLE=1556,exports2.ER_FOREIGN_DUPLICATE_KEY=1557,exports2.ER_COL_COUNT_DOESNT_MATCH_PLEASE_UPDATE=1558,exports2.ER_TEMP_TABLE_PREVENTS_SWITCH_OUT_OF_RBR=1559,exports2.
ER_STORED_FUNCTION_PREVENTS_SWITCH_BINLOG_FORMAT=1560,exports2.ER_NDB_CANT_SWITCH_BINLOG_FORMAT=1561,exports2.ER_PARTITION_NO_TEMPORARY=1562,exports2.ER_PARTITION_CONST_DOMAIN_ERROR=1563,exports2.ER_PARTITION_FUNCTION_IS_NOT_ALLOWED=1564,exports2.ER_DDL_LOG_ERROR=1565,exports2.ER_NULL_IN_VALUES_LESS_THAN=1566,exports2.ER_WRONG_PARTITION_NAME=1567,exports2.ER_CANT_CHANGE_TX_CHARACTERISTICS=1568,exports2.ER_DUP_ENTRY_AUTOINCREMENT_CASE=1569,exports2.ER_EVENT_MODIFY_QUEUE_ERROR=1570,exports2.ER_EVENT_SET_VAR_ERROR=
1571,exports2.ER_PARTITION_MERGE_ERROR=1572,exports2.ER_CANT_ACTIVATE_LOG=1573,exports2.ER_RBR_NOT_AVAILABLE=1574,exports2.ER_BASE64_DECODE_ERROR=1575,exports2.ER_EVENT_RECURSION_FORBIDDEN=1576,exports2.ER_EVENTS_DB_ERROR=1577,exports2.ER_ONLY_INTEGERS_ALLOWED=1578,exports2.ER_UNSUPORTED_LOG_ENGINE=1579,exports2.ER_BAD_LOG_STATEMENT=1580,exports2.ER_CANT_RENAME_LOG_TABLE=1581,exports2.ER_WRONG_PARAMCOUNT_TO_NATIVE_FCT=1582,exports2.ER_WRONG_PARAMETERS_TO_NATIVE_FCT=1583,exports2.ER_WRONG_PARAMETERS_TO_STORED_FCT=
1584,exports2.ER_NATIVE_FCT_NAME_COLLISION=1585,exports2.ER_DUP_ENTRY_WITH_KEY_NAME=1586,exports2.ER_BINLOG_PURGE_EMFILE=1587,exports2.ER_EVENT_CANNOT_CREATE_IN_THE_PAST=1588,exports2.ER_EVENT_CANNOT_ALTER_IN_THE_PAST=1589,exports2.ER_SLAVE_INCIDENT=1590,exports2.ER_NO_PARTITION_FOR_GIVEN_VALUE_SILENT=1591,exports2.ER_BINLOG_UNSAFE_STATEMENT=1592,exports2.ER_BINLOG_FATAL_ERROR=1593,exports2.ER_SLAVE_RELAY_LOG_READ_FAILURE=1594,exports2.ER_SLAVE_RELAY_LOG_WRITE_FAILURE=1595,exports2.ER_SLAVE_CREATE_EVENT_FAILURE=
1596,exports2.ER_SLAVE_MASTER_COM_FAILURE=1597,exports2.ER_BINLOG_LOGGING_IMPOSSIBLE=1598,exports2.ER_VIEW_NO_CREATION_CTX=1599,exports2.ER_VIEW_INVALID_CREATION_CTX=1600,exports2.ER_SR_INVALID_CREATION_CTX=1601,exports2.ER_TRG_CORRUPTED_FILE=1602,exports2.ER_TRG_NO_CREATION_CTX=1603,exports2.ER_TRG_INVALID_CREATION_CTX=1604,exports2.ER_EVENT_INVALID_CREATION_CTX=1605,exports2.ER_TRG_CANT_OPEN_TABLE=1606,exports2.ER_CANT_CREATE_SROUTINE=1607,exports2.ER_NEVER_USED=1608,exports2.ER_NO_FORMAT_DESCRIPTION_EVENT_BEFORE_BINLOG_STATEMENT=
1609,exports2.ER_REPLICA_CORRUPT_EVENT=1610,exports2.ER_LOAD_DATA_INVALID_COLUMN=1611,exports2.ER_LOG_PURGE_NO_FILE=1612,exports2.ER_XA_RBTIMEOUT=1613,exports2.ER_XA_RBDEADLOCK=1614,exports2.ER_NEED_REPREPARE=1615,exports2.ER_DELAYED_NOT_SUPPORTED=1616,exports2.WARN_NO_CONNECTION_METADATA=1617,exports2.WARN_OPTION_IGNORED=1618,exports2.ER_PLUGIN_DELETE_BUILTIN=1619,exports2.WARN_PLUGIN_BUSY=1620,exports2.ER_VARIABLE_IS_READONLY=1621,exports2.ER_WARN_ENGINE_TRANSACTION_ROLLBACK=1622,exports2.ER_SLAVE_HEARTBEAT_FAILURE=
1623,exports2.ER_REPLICA_HEARTBEAT_VALUE_OUT_OF_RANGE=1624,exports2.ER_NDB_REPLICATION_SCHEMA_ERROR=1625,exports2.ER_CONFLICT_FN_PARSE_ERROR=1626,exports2.ER_EXCEPTIONS_WRITE_ERROR=1627,exports2.ER_TOO_LONG_TABLE_COMMENT=1628,exports2.ER_TOO_LONG_FIELD_COMMENT=1629,exports2.ER_FUNC_INEXISTENT_NAME_COLLISION=1630,exports2.ER_DATABASE_NAME=1631,exports2.ER_TABLE_NAME=1632,exports2.ER_PARTITION_NAME=1633,exports2.ER_SUBPARTITION_NAME=1634,exports2.ER_TEMPORARY_NAME=1635,exports2.ER_RENAMED_NAME=1636,
exports2.ER_TOO_MANY_CONCURRENT_TRXS=1637,exports2.WARN_NON_ASCII_SEPARATOR_NOT_IMPLEMENTED=1638,exports2.ER_DEBUG_SYNC_TIMEOUT=1639,exports2.ER_DEBUG_SYNC_HIT_LIMIT=1640,exports2.ER_DUP_SIGNAL_SET=1641,exports2.ER_SIGNAL_WARN=1642,exports2.ER_SIGNAL_NOT_FOUND=1643,exports2.ER_SIGNAL_EXCEPTION=1644,exports2.ER_RESIGNAL_WITHOUT_ACTIVE_HANDLER=1645,exports2.ER_SIGNAL_BAD_CONDITION_TYPE=1646,exports2.WARN_COND_ITEM_TRUNCATED=1647,exports2.ER_COND_ITEM_TOO_LONG=1648,exports2.ER_UNKNOWN_LOCALE=1649,exports2.
ER_REPLICA_IGNORE_SERVER_IDS=1650,exports2.ER_QUERY_CACHE_DISABLED=1651,exports2.ER_SAME_NAME_PARTITION_FIELD=1652,exports2.ER_PARTITION_COLUMN_LIST_ERROR=1653,exports2.ER_WRONG_TYPE_COLUMN_VALUE_ERROR=1654,exports2.ER_TOO_MANY_PARTITION_FUNC_FIELDS_ERROR=1655,exports2.ER_MAXVALUE_IN_VALUES_IN=1656,exports2.ER_TOO_MANY_VALUES_ERROR=1657,exports2.ER_ROW_SINGLE_PARTITION_FIELD_ERROR=1658,exports2.ER_FIELD_TYPE_NOT_ALLOWED_AS_PARTITION_FIELD=1659,exports2.ER_PARTITION_FIELDS_TOO_LONG=1660,exports2.
ER_BINLOG_ROW_ENGINE_AND_STMT_ENGINE=1661,exports2.ER_BINLOG_ROW_MODE_AND_STMT_ENGINE=1662,exports2.ER_BINLOG_UNSAFE_AND_STMT_ENGINE=1663,exports2.ER_BINLOG_ROW_INJECTION_AND_STMT_ENGINE=1664,exports2.ER_BINLOG_STMT_MODE_AND_ROW_ENGINE=1665,exports2.ER_BINLOG_ROW_INJECTION_AND_STMT_MODE=1666,exports2.ER_BINLOG_MULTIPLE_ENGINES_AND_SELF_LOGGING_ENGINE=1667,exports2.ER_BINLOG_UNSAFE_LIMIT=1668,exports2.ER_UNUSED4=1669,exports2.ER_BINLOG_UNSAFE_SYSTEM_TABLE=1670,exports2.ER_BINLOG_UNSAFE_AUTOINC_COLUMNS=
1671,exports2.ER_BINLOG_UNSAFE_UDF=1672,exports2.ER_BINLOG_UNSAFE_SYSTEM_VARIABLE=1673,exports2.ER_BINLOG_UNSAFE_SYSTEM_FUNCTION=1674,exports2.ER_BINLOG_UNSAFE_NONTRANS_AFTER_TRANS=1675,exports2.ER_MESSAGE_AND_STATEMENT=1676,exports2.ER_SLAVE_CONVERSION_FAILED=1677,exports2.ER_REPLICA_CANT_CREATE_CONVERSION=1678,exports2.ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_BINLOG_FORMAT=1679,exports2.ER_PATH_LENGTH=1680,exports2.ER_WARN_DEPRECATED_SYNTAX_NO_REPLACEMENT=1681,exports2.ER_WRONG_NATIVE_TABLE_STRUCTURE=
1682,exports2.ER_WRONG_PERFSCHEMA_USAGE=1683,exports2.ER_WARN_I_S_SKIPPED_TABLE=1684,exports2.ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_BINLOG_DIRECT=1685,exports2.ER_STORED_FUNCTION_PREVENTS_SWITCH_BINLOG_DIRECT=1686,exports2.ER_SPATIAL_MUST_HAVE_GEOM_COL=1687,exports2.ER_TOO_LONG_INDEX_COMMENT=1688,exports2.ER_LOCK_ABORTED=1689,exports2.ER_DATA_OUT_OF_RANGE=1690,exports2.ER_WRONG_SPVAR_TYPE_IN_LIMIT=1691,exports2.ER_BINLOG_UNSAFE_MULTIPLE_ENGINES_AND_SELF_LOGGING_ENGINE=1692,exports2.ER_BINLOG_UNSAFE_MIXED_STATEMENT=
1693,exports2.ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_SQL_LOG_BIN=1694,exports2.ER_STORED_FUNCTION_PREVENTS_SWITCH_SQL_LOG_BIN=1695,exports2.ER_FAILED_READ_FROM_PAR_FILE=1696,exports2.ER_VALUES_IS_NOT_INT_TYPE_ERROR=1697,exports2.ER_ACCESS_DENIED_NO_PASSWORD_ERROR=1698,exports2.ER_SET_PASSWORD_AUTH_PLUGIN=1699,exports2.ER_GRANT_PLUGIN_USER_EXISTS=1700,exports2.ER_TRUNCATE_ILLEGAL_FK=1701,exports2.ER_PLUGIN_IS_PERMANENT=1702,exports2.ER_REPLICA_HEARTBEAT_VALUE_OUT_OF_RANGE_MIN=1703,exports2.ER_REPLICA_HEARTBEAT_VALUE_OUT_OF_RANGE_MAX=
1704,exports2.ER_STMT_CACHE_FULL=1705,exports2.ER_MULTI_UPDATE_KEY_CONFLICT=1706,exports2.ER_TABLE_NEEDS_REBUILD=1707,exports2.WARN_OPTION_BELOW_LIMIT=1708,exports2.ER_INDEX_COLUMN_TOO_LONG=1709,exports2.ER_ERROR_IN_TRIGGER_BODY=1710,exports2.ER_ERROR_IN_UNKNOWN_TRIGGER_BODY=1711,exports2.ER_INDEX_CORRUPT=1712,exports2.ER_UNDO_RECORD_TOO_BIG=1713,exports2.ER_BINLOG_UNSAFE_INSERT_IGNORE_SELECT=1714,exports2.ER_BINLOG_UNSAFE_INSERT_SELECT_UPDATE=1715,exports2.ER_BINLOG_UNSAFE_REPLACE_SELECT=1716,exports2.
ER_BINLOG_UNSAFE_CREATE_IGNORE_SELECT=1717,exports2.ER_BINLOG_UNSAFE_CREATE_REPLACE_SELECT=1718,exports2.ER_BINLOG_UNSAFE_UPDATE_IGNORE=1719,exports2.ER_PLUGIN_NO_UNINSTALL=1720,exports2.ER_PLUGIN_NO_INSTALL=1721,exports2.ER_BINLOG_UNSAFE_WRITE_AUTOINC_SELECT=1722,exports2.ER_BINLOG_UNSAFE_CREATE_SELECT_AUTOINC=1723,exports2.ER_BINLOG_UNSAFE_INSERT_TWO_KEYS=1724,exports2.ER_TABLE_IN_FK_CHECK=1725,exports2.ER_UNSUPPORTED_ENGINE=1726,exports2.ER_BINLOG_UNSAFE_AUTOINC_NOT_FIRST=1727,exports2.ER_CANNOT_LOAD_FROM_TABLE_V2=
1728,exports2.ER_SOURCE_DELAY_VALUE_OUT_OF_RANGE=1729,exports2.ER_ONLY_FD_AND_RBR_EVENTS_ALLOWED_IN_BINLOG_STATEMENT=1730,exports2.ER_PARTITION_EXCHANGE_DIFFERENT_OPTION=1731,exports2.ER_PARTITION_EXCHANGE_PART_TABLE=1732,exports2.ER_PARTITION_EXCHANGE_TEMP_TABLE=1733,exports2.ER_PARTITION_INSTEAD_OF_SUBPARTITION=1734,exports2.ER_UNKNOWN_PARTITION=1735,exports2.ER_TABLES_DIFFERENT_METADATA=1736,exports2.ER_ROW_DOES_NOT_MATCH_PARTITION=1737,exports2.ER_BINLOG_CACHE_SIZE_GREATER_THAN_MAX=1738,exports2.
ER_WARN_INDEX_NOT_APPLICABLE=1739,exports2.ER_PARTITION_EXCHANGE_FOREIGN_KEY=1740,exports2.ER_NO_SUCH_KEY_VALUE=1741,exports2.ER_RPL_INFO_DATA_TOO_LONG=1742,exports2.ER_NETWORK_READ_EVENT_CHECKSUM_FAILURE=1743,exports2.ER_BINLOG_READ_EVENT_CHECKSUM_FAILURE=1744,exports2.ER_BINLOG_STMT_CACHE_SIZE_GREATER_THAN_MAX=1745,exports2.ER_CANT_UPDATE_TABLE_IN_CREATE_TABLE_SELECT=1746,exports2.ER_PARTITION_CLAUSE_ON_NONPARTITIONED=1747,exports2.ER_ROW_DOES_NOT_MATCH_GIVEN_PARTITION_SET=1748,exports2.ER_NO_SUCH_PARTITION=
1749,exports2.ER_CHANGE_RPL_INFO_REPOSITORY_FAILURE=1750,exports2.ER_WARNING_NOT_COMPLETE_ROLLBACK_WITH_CREATED_TEMP_TABLE=1751,exports2.ER_WARNING_NOT_COMPLETE_ROLLBACK_WITH_DROPPED_TEMP_TABLE=1752,exports2.ER_MTA_FEATURE_IS_NOT_SUPPORTED=1753,exports2.ER_MTA_UPDATED_DBS_GREATER_MAX=1754,exports2.ER_MTA_CANT_PARALLEL=1755,exports2.ER_MTA_INCONSISTENT_DATA=1756,exports2.ER_FULLTEXT_NOT_SUPPORTED_WITH_PARTITIONING=1757,exports2.ER_DA_INVALID_CONDITION_NUMBER=1758,exports2.ER_INSECURE_PLAIN_TEXT=1759,
exports2.ER_INSECURE_CHANGE_SOURCE=1760,exports2.ER_FOREIGN_DUPLICATE_KEY_WITH_CHILD_INFO=1761,exports2.ER_FOREIGN_DUPLICATE_KEY_WITHOUT_CHILD_INFO=1762,exports2.ER_SQLTHREAD_WITH_SECURE_REPLICA=1763,exports2.ER_TABLE_HAS_NO_FT=1764,exports2.ER_VARIABLE_NOT_SETTABLE_IN_SF_OR_TRIGGER=1765,exports2.ER_VARIABLE_NOT_SETTABLE_IN_TRANSACTION=1766,exports2.ER_GTID_NEXT_IS_NOT_IN_GTID_NEXT_LIST=1767,exports2.ER_CANT_CHANGE_GTID_NEXT_IN_TRANSACTION=1768,exports2.ER_SET_STATEMENT_CANNOT_INVOKE_FUNCTION=1769,
exports2.ER_GTID_NEXT_CANT_BE_AUTOMATIC_IF_GTID_NEXT_LIST_IS_NON_NULL=1770,exports2.ER_SKIPPING_LOGGED_TRANSACTION=1771,exports2.ER_MALFORMED_GTID_SET_SPECIFICATION=1772,exports2.ER_MALFORMED_GTID_SET_ENCODING=1773,exports2.ER_MALFORMED_GTID_SPECIFICATION=1774,exports2.ER_GNO_EXHAUSTED=1775,exports2.ER_BAD_REPLICA_AUTO_POSITION=1776,exports2.ER_AUTO_POSITION_REQUIRES_GTID_MODE_NOT_OFF=1777,exports2.ER_CANT_DO_IMPLICIT_COMMIT_IN_TRX_WHEN_GTID_NEXT_IS_SET=1778,exports2.ER_GTID_MODE_ON_REQUIRES_ENFORCE_GTID_CONSISTENCY_ON=
1779,exports2.ER_GTID_MODE_REQUIRES_BINLOG=1780,exports2.ER_CANT_SET_GTID_NEXT_TO_GTID_WHEN_GTID_MODE_IS_OFF=1781,exports2.ER_CANT_SET_GTID_NEXT_TO_ANONYMOUS_WHEN_GTID_MODE_IS_ON=1782,exports2.ER_CANT_SET_GTID_NEXT_LIST_TO_NON_NULL_WHEN_GTID_MODE_IS_OFF=1783,exports2.ER_FOUND_GTID_EVENT_WHEN_GTID_MODE_IS_OFF=1784,exports2.ER_GTID_UNSAFE_NON_TRANSACTIONAL_TABLE=1785,exports2.ER_GTID_UNSAFE_CREATE_SELECT=1786,exports2.ER_GTID_UNSAFE_CREATE_DROP_TEMP_TABLE_IN_TRANSACTION=1787,exports2.ER_GTID_MODE_CAN_ONLY_CHANGE_ONE_STEP_AT_A_TIME=
1788,exports2.ER_SOURCE_HAS_PURGED_REQUIRED_GTIDS=1789,exports2.ER_CANT_SET_GTID_NEXT_WHEN_OWNING_GTID=1790,exports2.ER_UNKNOWN_EXPLAIN_FORMAT=1791,exports2.ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION=1792,exports2.ER_TOO_LONG_TABLE_PARTITION_COMMENT=1793,exports2.ER_REPLICA_CONFIGURATION=1794,exports2.ER_INNODB_FT_LIMIT=1795,exports2.ER_INNODB_NO_FT_TEMP_TABLE=1796,exports2.ER_INNODB_FT_WRONG_DOCID_COLUMN=1797,exports2.ER_INNODB_FT_WRONG_DOCID_INDEX=1798,exports2.ER_INNODB_ONLINE_LOG_TOO_BIG=1799,
exports2.ER_UNKNOWN_ALTER_ALGORITHM=1800,exports2.ER_UNKNOWN_ALTER_LOCK=1801,exports2.ER_MTA_CHANGE_SOURCE_CANT_RUN_WITH_GAPS=1802,exports2.ER_MTA_RECOVERY_FAILURE=1803,exports2.ER_MTA_RESET_WORKERS=1804,exports2.ER_COL_COUNT_DOESNT_MATCH_CORRUPTED_V2=1805,exports2.ER_REPLICA_SILENT_RETRY_TRANSACTION=1806,exports2.ER_DISCARD_FK_CHECKS_RUNNING=1807,exports2.ER_TABLE_SCHEMA_MISMATCH=1808,exports2.ER_TABLE_IN_SYSTEM_TABLESPACE=1809,exports2.ER_IO_READ_ERROR=1810,exports2.ER_IO_WRITE_ERROR=1811,exports2.
ER_TABLESPACE_MISSING=1812,exports2.ER_TABLESPACE_EXISTS=1813,exports2.ER_TABLESPACE_DISCARDED=1814,exports2.ER_INTERNAL_ERROR=1815,exports2.ER_INNODB_IMPORT_ERROR=1816,exports2.ER_INNODB_INDEX_CORRUPT=1817,exports2.ER_INVALID_YEAR_COLUMN_LENGTH=1818,exports2.ER_NOT_VALID_PASSWORD=1819,exports2.ER_MUST_CHANGE_PASSWORD=1820,exports2.ER_FK_NO_INDEX_CHILD=1821,exports2.ER_FK_NO_INDEX_PARENT=1822,exports2.ER_FK_FAIL_ADD_SYSTEM=1823,exports2.ER_FK_CANNOT_OPEN_PARENT=1824,exports2.ER_FK_INCORRECT_OPTION=
1825,exports2.ER_FK_DUP_NAME=1826,exports2.ER_PASSWORD_FORMAT=1827,exports2.ER_FK_COLUMN_CANNOT_DROP=1828,exports2.ER_FK_COLUMN_CANNOT_DROP_CHILD=1829,exports2.ER_FK_COLUMN_NOT_NULL=1830,exports2.ER_DUP_INDEX=1831,exports2.ER_FK_COLUMN_CANNOT_CHANGE=1832,exports2.ER_FK_COLUMN_CANNOT_CHANGE_CHILD=1833,exports2.ER_UNUSED5=1834,exports2.ER_MALFORMED_PACKET=1835,exports2.ER_READ_ONLY_MODE=1836,exports2.ER_GTID_NEXT_TYPE_UNDEFINED_GTID=1837,exports2.ER_VARIABLE_NOT_SETTABLE_IN_SP=1838,exports2.ER_CANT_SET_GTID_PURGED_WHEN_GTID_MODE_IS_OFF=
1839,exports2.ER_CANT_SET_GTID_PURGED_WHEN_GTID_EXECUTED_IS_NOT_EMPTY=1840,exports2.ER_CANT_SET_GTID_PURGED_WHEN_OWNED_GTIDS_IS_NOT_EMPTY=1841,exports2.ER_GTID_PURGED_WAS_CHANGED=1842,exports2.ER_GTID_EXECUTED_WAS_CHANGED=1843,exports2.ER_BINLOG_STMT_MODE_AND_NO_REPL_TABLES=1844,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED=1845,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON=1846,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COPY=1847,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_PARTITION=1848,
exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FK_RENAME=1849,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COLUMN_TYPE=1850,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FK_CHECK=1851,exports2.ER_UNUSED6=1852,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_NOPK=1853,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_AUTOINC=1854,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_HIDDEN_FTS=1855,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_CHANGE_FTS=1856,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FTS=
1857,exports2.ER_SQL_REPLICA_SKIP_COUNTER_NOT_SETTABLE_IN_GTID_MODE=1858,exports2.ER_DUP_UNKNOWN_IN_INDEX=1859,exports2.ER_IDENT_CAUSES_TOO_LONG_PATH=1860,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_NOT_NULL=1861,exports2.ER_MUST_CHANGE_PASSWORD_LOGIN=1862,exports2.ER_ROW_IN_WRONG_PARTITION=1863,exports2.ER_MTA_EVENT_BIGGER_PENDING_JOBS_SIZE_MAX=1864,exports2.ER_INNODB_NO_FT_USES_PARSER=1865,exports2.ER_BINLOG_LOGICAL_CORRUPTION=1866,exports2.ER_WARN_PURGE_LOG_IN_USE=1867,exports2.ER_WARN_PURGE_LOG_IS_ACTIVE=
1868,exports2.ER_AUTO_INCREMENT_CONFLICT=1869,exports2.WARN_ON_BLOCKHOLE_IN_RBR=1870,exports2.ER_REPLICA_CM_INIT_REPOSITORY=1871,exports2.ER_REPLICA_AM_INIT_REPOSITORY=1872,exports2.ER_ACCESS_DENIED_CHANGE_USER_ERROR=1873,exports2.ER_INNODB_READ_ONLY=1874,exports2.ER_STOP_REPLICA_SQL_THREAD_TIMEOUT=1875,exports2.ER_STOP_REPLICA_IO_THREAD_TIMEOUT=1876,exports2.ER_TABLE_CORRUPT=1877,exports2.ER_TEMP_FILE_WRITE_FAILURE=1878,exports2.ER_INNODB_FT_AUX_NOT_HEX_ID=1879,exports2.ER_OLD_TEMPORALS_UPGRADED=
1880,exports2.ER_INNODB_FORCED_RECOVERY=1881,exports2.ER_AES_INVALID_IV=1882,exports2.ER_PLUGIN_CANNOT_BE_UNINSTALLED=1883,exports2.ER_GTID_UNSAFE_BINLOG_SPLITTABLE_STATEMENT_AND_ASSIGNED_GTID=1884,exports2.ER_REPLICA_HAS_MORE_GTIDS_THAN_SOURCE=1885,exports2.ER_MISSING_KEY=1886,exports2.WARN_NAMED_PIPE_ACCESS_EVERYONE=1887,exports2.ER_FILE_CORRUPT=3e3,exports2.ER_ERROR_ON_SOURCE=3001,exports2.ER_INCONSISTENT_ERROR=3002,exports2.ER_STORAGE_ENGINE_NOT_LOADED=3003,exports2.ER_GET_STACKED_DA_WITHOUT_ACTIVE_HANDLER=
3004,exports2.ER_WARN_LEGACY_SYNTAX_CONVERTED=3005,exports2.ER_BINLOG_UNSAFE_FULLTEXT_PLUGIN=3006,exports2.ER_CANNOT_DISCARD_TEMPORARY_TABLE=3007,exports2.ER_FK_DEPTH_EXCEEDED=3008,exports2.ER_COL_COUNT_DOESNT_MATCH_PLEASE_UPDATE_V2=3009,exports2.ER_WARN_TRIGGER_DOESNT_HAVE_CREATED=3010,exports2.ER_REFERENCED_TRG_DOES_NOT_EXIST=3011,exports2.ER_EXPLAIN_NOT_SUPPORTED=3012,exports2.ER_INVALID_FIELD_SIZE=3013,exports2.ER_MISSING_HA_CREATE_OPTION=3014,exports2.ER_ENGINE_OUT_OF_MEMORY=3015,exports2.ER_PASSWORD_EXPIRE_ANONYMOUS_USER=
3016,exports2.ER_REPLICA_SQL_THREAD_MUST_STOP=3017,exports2.ER_NO_FT_MATERIALIZED_SUBQUERY=3018,exports2.ER_INNODB_UNDO_LOG_FULL=3019,exports2.ER_INVALID_ARGUMENT_FOR_LOGARITHM=3020,exports2.ER_REPLICA_CHANNEL_IO_THREAD_MUST_STOP=3021,exports2.ER_WARN_OPEN_TEMP_TABLES_MUST_BE_ZERO=3022,exports2.ER_WARN_ONLY_SOURCE_LOG_FILE_NO_POS=3023,exports2.ER_QUERY_TIMEOUT=3024,exports2.ER_NON_RO_SELECT_DISABLE_TIMER=3025,exports2.ER_DUP_LIST_ENTRY=3026,exports2.ER_SQL_MODE_NO_EFFECT=3027,exports2.ER_AGGREGATE_ORDER_FOR_UNION=
3028,exports2.ER_AGGREGATE_ORDER_NON_AGG_QUERY=3029,exports2.ER_REPLICA_WORKER_STOPPED_PREVIOUS_THD_ERROR=3030,exports2.ER_DONT_SUPPORT_REPLICA_PRESERVE_COMMIT_ORDER=3031,exports2.ER_SERVER_OFFLINE_MODE=3032,exports2.ER_GIS_DIFFERENT_SRIDS=3033,exports2.ER_GIS_UNSUPPORTED_ARGUMENT=3034,exports2.ER_GIS_UNKNOWN_ERROR=3035,exports2.ER_GIS_UNKNOWN_EXCEPTION=3036,exports2.ER_GIS_INVALID_DATA=3037,exports2.ER_BOOST_GEOMETRY_EMPTY_INPUT_EXCEPTION=3038,exports2.ER_BOOST_GEOMETRY_CENTROID_EXCEPTION=3039,
exports2.ER_BOOST_GEOMETRY_OVERLAY_INVALID_INPUT_EXCEPTION=3040,exports2.ER_BOOST_GEOMETRY_TURN_INFO_EXCEPTION=3041,exports2.ER_BOOST_GEOMETRY_SELF_INTERSECTION_POINT_EXCEPTION=3042,exports2.ER_BOOST_GEOMETRY_UNKNOWN_EXCEPTION=3043,exports2.ER_STD_BAD_ALLOC_ERROR=3044,exports2.ER_STD_DOMAIN_ERROR=3045,exports2.ER_STD_LENGTH_ERROR=3046,exports2.ER_STD_INVALID_ARGUMENT=3047,exports2.ER_STD_OUT_OF_RANGE_ERROR=3048,exports2.ER_STD_OVERFLOW_ERROR=3049,exports2.ER_STD_RANGE_ERROR=3050,exports2.ER_STD_UNDERFLOW_ERROR=
3051,exports2.ER_STD_LOGIC_ERROR=3052,exports2.ER_STD_RUNTIME_ERROR=3053,exports2.ER_STD_UNKNOWN_EXCEPTION=3054,exports2.ER_GIS_DATA_WRONG_ENDIANESS=3055,exports2.ER_CHANGE_SOURCE_PASSWORD_LENGTH=3056,exports2.ER_USER_LOCK_WRONG_NAME=3057,exports2.ER_USER_LOCK_DEADLOCK=3058,exports2.ER_REPLACE_INACCESSIBLE_ROWS=3059,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_GIS=3060,exports2.ER_ILLEGAL_USER_VAR=3061,exports2.ER_GTID_MODE_OFF=3062,exports2.ER_UNSUPPORTED_BY_REPLICATION_THREAD=3063,exports2.
ER_INCORRECT_TYPE=3064,exports2.ER_FIELD_IN_ORDER_NOT_SELECT=3065,exports2.ER_AGGREGATE_IN_ORDER_NOT_SELECT=3066,exports2.ER_INVALID_RPL_WILD_TABLE_FILTER_PATTERN=3067,exports2.ER_NET_OK_PACKET_TOO_LARGE=3068,exports2.ER_INVALID_JSON_DATA=3069,exports2.ER_INVALID_GEOJSON_MISSING_MEMBER=3070,exports2.ER_INVALID_GEOJSON_WRONG_TYPE=3071,exports2.ER_INVALID_GEOJSON_UNSPECIFIED=3072,exports2.ER_DIMENSION_UNSUPPORTED=3073,exports2.ER_REPLICA_CHANNEL_DOES_NOT_EXIST=3074,exports2.ER_SLAVE_MULTIPLE_CHANNELS_HOST_PORT=
3075,exports2.ER_REPLICA_CHANNEL_NAME_INVALID_OR_TOO_LONG=3076,exports2.ER_REPLICA_NEW_CHANNEL_WRONG_REPOSITORY=3077,exports2.ER_SLAVE_CHANNEL_DELETE=3078,exports2.ER_REPLICA_MULTIPLE_CHANNELS_CMD=3079,exports2.ER_REPLICA_MAX_CHANNELS_EXCEEDED=3080,exports2.ER_REPLICA_CHANNEL_MUST_STOP=3081,exports2.ER_REPLICA_CHANNEL_NOT_RUNNING=3082,exports2.ER_REPLICA_CHANNEL_WAS_RUNNING=3083,exports2.ER_REPLICA_CHANNEL_WAS_NOT_RUNNING=3084,exports2.ER_REPLICA_CHANNEL_SQL_THREAD_MUST_STOP=3085,exports2.ER_REPLICA_CHANNEL_SQL_SKIP_COUNTER=
3086,exports2.ER_WRONG_FIELD_WITH_GROUP_V2=3087,exports2.ER_MIX_OF_GROUP_FUNC_AND_FIELDS_V2=3088,exports2.ER_WARN_DEPRECATED_SYSVAR_UPDATE=3089,exports2.ER_WARN_DEPRECATED_SQLMODE=3090,exports2.ER_CANNOT_LOG_PARTIAL_DROP_DATABASE_WITH_GTID=3091,exports2.ER_GROUP_REPLICATION_CONFIGURATION=3092,exports2.ER_GROUP_REPLICATION_RUNNING=3093,exports2.ER_GROUP_REPLICATION_APPLIER_INIT_ERROR=3094,exports2.ER_GROUP_REPLICATION_STOP_APPLIER_THREAD_TIMEOUT=3095,exports2.ER_GROUP_REPLICATION_COMMUNICATION_LAYER_SESSION_ERROR=
3096,exports2.ER_GROUP_REPLICATION_COMMUNICATION_LAYER_JOIN_ERROR=3097,exports2.ER_BEFORE_DML_VALIDATION_ERROR=3098,exports2.ER_PREVENTS_VARIABLE_WITHOUT_RBR=3099,exports2.ER_RUN_HOOK_ERROR=3100,exports2.ER_TRANSACTION_ROLLBACK_DURING_COMMIT=3101,exports2.ER_GENERATED_COLUMN_FUNCTION_IS_NOT_ALLOWED=3102,exports2.ER_UNSUPPORTED_ALTER_INPLACE_ON_VIRTUAL_COLUMN=3103,exports2.ER_WRONG_FK_OPTION_FOR_GENERATED_COLUMN=3104,exports2.ER_NON_DEFAULT_VALUE_FOR_GENERATED_COLUMN=3105,exports2.ER_UNSUPPORTED_ACTION_ON_GENERATED_COLUMN=
3106,exports2.ER_GENERATED_COLUMN_NON_PRIOR=3107,exports2.ER_DEPENDENT_BY_GENERATED_COLUMN=3108,exports2.ER_GENERATED_COLUMN_REF_AUTO_INC=3109,exports2.ER_FEATURE_NOT_AVAILABLE=3110,exports2.ER_CANT_SET_GTID_MODE=3111,exports2.ER_CANT_USE_AUTO_POSITION_WITH_GTID_MODE_OFF=3112,exports2.ER_CANT_REPLICATE_ANONYMOUS_WITH_AUTO_POSITION=3113,exports2.ER_CANT_REPLICATE_ANONYMOUS_WITH_GTID_MODE_ON=3114,exports2.ER_CANT_REPLICATE_GTID_WITH_GTID_MODE_OFF=3115,exports2.ER_CANT_ENFORCE_GTID_CONSISTENCY_WITH_ONGOING_GTID_VIOLATING_TX=
3116,exports2.ER_ENFORCE_GTID_CONSISTENCY_WARN_WITH_ONGOING_GTID_VIOLATING_TX=3117,exports2.ER_ACCOUNT_HAS_BEEN_LOCKED=3118,exports2.ER_WRONG_TABLESPACE_NAME=3119,exports2.ER_TABLESPACE_IS_NOT_EMPTY=3120,exports2.ER_WRONG_FILE_NAME=3121,exports2.ER_BOOST_GEOMETRY_INCONSISTENT_TURNS_EXCEPTION=3122,exports2.ER_WARN_OPTIMIZER_HINT_SYNTAX_ERROR=3123,exports2.ER_WARN_BAD_MAX_EXECUTION_TIME=3124,exports2.ER_WARN_UNSUPPORTED_MAX_EXECUTION_TIME=3125,exports2.ER_WARN_CONFLICTING_HINT=3126,exports2.ER_WARN_UNKNOWN_QB_NAME=
3127,exports2.ER_UNRESOLVED_HINT_NAME=3128,exports2.ER_WARN_ON_MODIFYING_GTID_EXECUTED_TABLE=3129,exports2.ER_PLUGGABLE_PROTOCOL_COMMAND_NOT_SUPPORTED=3130,exports2.ER_LOCKING_SERVICE_WRONG_NAME=3131,exports2.ER_LOCKING_SERVICE_DEADLOCK=3132,exports2.ER_LOCKING_SERVICE_TIMEOUT=3133,exports2.ER_GIS_MAX_POINTS_IN_GEOMETRY_OVERFLOWED=3134,exports2.ER_SQL_MODE_MERGED=3135,exports2.ER_VTOKEN_PLUGIN_TOKEN_MISMATCH=3136,exports2.ER_VTOKEN_PLUGIN_TOKEN_NOT_FOUND=3137,exports2.ER_CANT_SET_VARIABLE_WHEN_OWNING_GTID=
3138,exports2.ER_REPLICA_CHANNEL_OPERATION_NOT_ALLOWED=3139,exports2.ER_INVALID_JSON_TEXT=3140,exports2.ER_INVALID_JSON_TEXT_IN_PARAM=3141,exports2.ER_INVALID_JSON_BINARY_DATA=3142,exports2.ER_INVALID_JSON_PATH=3143,exports2.ER_INVALID_JSON_CHARSET=3144,exports2.ER_INVALID_JSON_CHARSET_IN_FUNCTION=3145,exports2.ER_INVALID_TYPE_FOR_JSON=3146,exports2.ER_INVALID_CAST_TO_JSON=3147,exports2.ER_INVALID_JSON_PATH_CHARSET=3148,exports2.ER_INVALID_JSON_PATH_WILDCARD=3149,exports2.ER_JSON_VALUE_TOO_BIG=3150,
exports2.ER_JSON_KEY_TOO_BIG=3151,exports2.ER_JSON_USED_AS_KEY=3152,exports2.ER_JSON_VACUOUS_PATH=3153,exports2.ER_JSON_BAD_ONE_OR_ALL_ARG=3154,exports2.ER_NUMERIC_JSON_VALUE_OUT_OF_RANGE=3155,exports2.ER_INVALID_JSON_VALUE_FOR_CAST=3156,exports2.ER_JSON_DOCUMENT_TOO_DEEP=3157,exports2.ER_JSON_DOCUMENT_NULL_KEY=3158,exports2.ER_SECURE_TRANSPORT_REQUIRED=3159,exports2.ER_NO_SECURE_TRANSPORTS_CONFIGURED=3160,exports2.ER_DISABLED_STORAGE_ENGINE=3161,exports2.ER_USER_DOES_NOT_EXIST=3162,exports2.ER_USER_ALREADY_EXISTS=
3163,exports2.ER_AUDIT_API_ABORT=3164,exports2.ER_INVALID_JSON_PATH_ARRAY_CELL=3165,exports2.ER_BUFPOOL_RESIZE_INPROGRESS=3166,exports2.ER_FEATURE_DISABLED_SEE_DOC=3167,exports2.ER_SERVER_ISNT_AVAILABLE=3168,exports2.ER_SESSION_WAS_KILLED=3169,exports2.ER_CAPACITY_EXCEEDED=3170,exports2.ER_CAPACITY_EXCEEDED_IN_RANGE_OPTIMIZER=3171,exports2.ER_TABLE_NEEDS_UPG_PART=3172,exports2.ER_CANT_WAIT_FOR_EXECUTED_GTID_SET_WHILE_OWNING_A_GTID=3173,exports2.ER_CANNOT_ADD_FOREIGN_BASE_COL_VIRTUAL=3174,exports2.
ER_CANNOT_CREATE_VIRTUAL_INDEX_CONSTRAINT=3175,exports2.ER_ERROR_ON_MODIFYING_GTID_EXECUTED_TABLE=3176,exports2.ER_LOCK_REFUSED_BY_ENGINE=3177,exports2.ER_UNSUPPORTED_ALTER_ONLINE_ON_VIRTUAL_COLUMN=3178,exports2.ER_MASTER_KEY_ROTATION_NOT_SUPPORTED_BY_SE=3179,exports2.ER_MASTER_KEY_ROTATION_ERROR_BY_SE=3180,exports2.ER_MASTER_KEY_ROTATION_BINLOG_FAILED=3181,exports2.ER_MASTER_KEY_ROTATION_SE_UNAVAILABLE=3182,exports2.ER_TABLESPACE_CANNOT_ENCRYPT=3183,exports2.ER_INVALID_ENCRYPTION_OPTION=3184,exports2.
ER_CANNOT_FIND_KEY_IN_KEYRING=3185,exports2.ER_CAPACITY_EXCEEDED_IN_PARSER=3186,exports2.ER_UNSUPPORTED_ALTER_ENCRYPTION_INPLACE=3187,exports2.ER_KEYRING_UDF_KEYRING_SERVICE_ERROR=3188,exports2.ER_USER_COLUMN_OLD_LENGTH=3189,exports2.ER_CANT_RESET_SOURCE=3190,exports2.ER_GROUP_REPLICATION_MAX_GROUP_SIZE=3191,exports2.ER_CANNOT_ADD_FOREIGN_BASE_COL_STORED=3192,exports2.ER_TABLE_REFERENCED=3193,exports2.ER_PARTITION_ENGINE_DEPRECATED_FOR_TABLE=3194,exports2.ER_WARN_USING_GEOMFROMWKB_TO_SET_SRID_ZERO=
3195,exports2.ER_WARN_USING_GEOMFROMWKB_TO_SET_SRID=3196,exports2.ER_XA_RETRY=3197,exports2.ER_KEYRING_AWS_UDF_AWS_KMS_ERROR=3198,exports2.ER_BINLOG_UNSAFE_XA=3199,exports2.ER_UDF_ERROR=3200,exports2.ER_KEYRING_MIGRATION_FAILURE=3201,exports2.ER_KEYRING_ACCESS_DENIED_ERROR=3202,exports2.ER_KEYRING_MIGRATION_STATUS=3203,exports2.ER_PLUGIN_FAILED_TO_OPEN_TABLES=3204,exports2.ER_PLUGIN_FAILED_TO_OPEN_TABLE=3205,exports2.ER_AUDIT_LOG_NO_KEYRING_PLUGIN_INSTALLED=3206,exports2.ER_AUDIT_LOG_ENCRYPTION_PASSWORD_HAS_NOT_BEEN_SET=
3207,exports2.ER_AUDIT_LOG_COULD_NOT_CREATE_AES_KEY=3208,exports2.ER_AUDIT_LOG_ENCRYPTION_PASSWORD_CANNOT_BE_FETCHED=3209,exports2.ER_AUDIT_LOG_JSON_FILTERING_NOT_ENABLED=3210,exports2.ER_AUDIT_LOG_UDF_INSUFFICIENT_PRIVILEGE=3211,exports2.ER_AUDIT_LOG_SUPER_PRIVILEGE_REQUIRED=3212,exports2.ER_COULD_NOT_REINITIALIZE_AUDIT_LOG_FILTERS=3213,exports2.ER_AUDIT_LOG_UDF_INVALID_ARGUMENT_TYPE=3214,exports2.ER_AUDIT_LOG_UDF_INVALID_ARGUMENT_COUNT=3215,exports2.ER_AUDIT_LOG_HAS_NOT_BEEN_INSTALLED=3216,exports2.
ER_AUDIT_LOG_UDF_READ_INVALID_MAX_ARRAY_LENGTH_ARG_TYPE=3217,exports2.ER_AUDIT_LOG_UDF_READ_INVALID_MAX_ARRAY_LENGTH_ARG_VALUE=3218,exports2.ER_AUDIT_LOG_JSON_FILTER_PARSING_ERROR=3219,exports2.ER_AUDIT_LOG_JSON_FILTER_NAME_CANNOT_BE_EMPTY=3220,exports2.ER_AUDIT_LOG_JSON_USER_NAME_CANNOT_BE_EMPTY=3221,exports2.ER_AUDIT_LOG_JSON_FILTER_DOES_NOT_EXISTS=3222,exports2.ER_AUDIT_LOG_USER_FIRST_CHARACTER_MUST_BE_ALPHANUMERIC=3223,exports2.ER_AUDIT_LOG_USER_NAME_INVALID_CHARACTER=3224,exports2.ER_AUDIT_LOG_HOST_NAME_INVALID_CHARACTER=
3225,exports2.WARN_DEPRECATED_MAXDB_SQL_MODE_FOR_TIMESTAMP=3226,exports2.ER_XA_REPLICATION_FILTERS=3227,exports2.ER_CANT_OPEN_ERROR_LOG=3228,exports2.ER_GROUPING_ON_TIMESTAMP_IN_DST=3229,exports2.ER_CANT_START_SERVER_NAMED_PIPE=3230,exports2.ER_WRITE_SET_EXCEEDS_LIMIT=3231,exports2.ER_DEPRECATED_TLS_VERSION_SESSION_57=3232,exports2.ER_WARN_DEPRECATED_TLS_VERSION_57=3233,exports2.ER_WARN_WRONG_NATIVE_TABLE_STRUCTURE=3234,exports2.ER_AES_INVALID_KDF_NAME=3235,exports2.ER_AES_INVALID_KDF_ITERATIONS=
3236,exports2.WARN_AES_KEY_SIZE=3237,exports2.ER_AES_INVALID_KDF_OPTION_SIZE=3238,exports2.ER_UNSUPPORT_COMPRESSED_TEMPORARY_TABLE=3500,exports2.ER_ACL_OPERATION_FAILED=3501,exports2.ER_UNSUPPORTED_INDEX_ALGORITHM=3502,exports2.ER_NO_SUCH_DB=3503,exports2.ER_TOO_BIG_ENUM=3504,exports2.ER_TOO_LONG_SET_ENUM_VALUE=3505,exports2.ER_INVALID_DD_OBJECT=3506,exports2.ER_UPDATING_DD_TABLE=3507,exports2.ER_INVALID_DD_OBJECT_ID=3508,exports2.ER_INVALID_DD_OBJECT_NAME=3509,exports2.ER_TABLESPACE_MISSING_WITH_NAME=
3510,exports2.ER_TOO_LONG_ROUTINE_COMMENT=3511,exports2.ER_SP_LOAD_FAILED=3512,exports2.ER_INVALID_BITWISE_OPERANDS_SIZE=3513,exports2.ER_INVALID_BITWISE_AGGREGATE_OPERANDS_SIZE=3514,exports2.ER_WARN_UNSUPPORTED_HINT=3515,exports2.ER_UNEXPECTED_GEOMETRY_TYPE=3516,exports2.ER_SRS_PARSE_ERROR=3517,exports2.ER_SRS_PROJ_PARAMETER_MISSING=3518,exports2.ER_WARN_SRS_NOT_FOUND=3519,exports2.ER_SRS_NOT_CARTESIAN=3520,exports2.ER_SRS_NOT_CARTESIAN_UNDEFINED=3521,exports2.ER_PK_INDEX_CANT_BE_INVISIBLE=3522,
exports2.ER_UNKNOWN_AUTHID=3523,exports2.ER_FAILED_ROLE_GRANT=3524,exports2.ER_OPEN_ROLE_TABLES=3525,exports2.ER_FAILED_DEFAULT_ROLES=3526,exports2.ER_COMPONENTS_NO_SCHEME=3527,exports2.ER_COMPONENTS_NO_SCHEME_SERVICE=3528,exports2.ER_COMPONENTS_CANT_LOAD=3529,exports2.ER_ROLE_NOT_GRANTED=3530,exports2.ER_FAILED_REVOKE_ROLE=3531,exports2.ER_RENAME_ROLE=3532,exports2.ER_COMPONENTS_CANT_ACQUIRE_SERVICE_IMPLEMENTATION=3533,exports2.ER_COMPONENTS_CANT_SATISFY_DEPENDENCY=3534,exports2.ER_COMPONENTS_LOAD_CANT_REGISTER_SERVICE_IMPLEMENTATION=
3535,exports2.ER_COMPONENTS_LOAD_CANT_INITIALIZE=3536,exports2.ER_COMPONENTS_UNLOAD_NOT_LOADED=3537,exports2.ER_COMPONENTS_UNLOAD_CANT_DEINITIALIZE=3538,exports2.ER_COMPONENTS_CANT_RELEASE_SERVICE=3539,exports2.ER_COMPONENTS_UNLOAD_CANT_UNREGISTER_SERVICE=3540,exports2.ER_COMPONENTS_CANT_UNLOAD=3541,exports2.ER_WARN_UNLOAD_THE_NOT_PERSISTED=3542,exports2.ER_COMPONENT_TABLE_INCORRECT=3543,exports2.ER_COMPONENT_MANIPULATE_ROW_FAILED=3544,exports2.ER_COMPONENTS_UNLOAD_DUPLICATE_IN_GROUP=3545,exports2.
ER_CANT_SET_GTID_PURGED_DUE_SETS_CONSTRAINTS=3546,exports2.ER_CANNOT_LOCK_USER_MANAGEMENT_CACHES=3547,exports2.ER_SRS_NOT_FOUND=3548,exports2.ER_VARIABLE_NOT_PERSISTED=3549,exports2.ER_IS_QUERY_INVALID_CLAUSE=3550,exports2.ER_UNABLE_TO_STORE_STATISTICS=3551,exports2.ER_NO_SYSTEM_SCHEMA_ACCESS=3552,exports2.ER_NO_SYSTEM_TABLESPACE_ACCESS=3553,exports2.ER_NO_SYSTEM_TABLE_ACCESS=3554,exports2.ER_NO_SYSTEM_TABLE_ACCESS_FOR_DICTIONARY_TABLE=3555,exports2.ER_NO_SYSTEM_TABLE_ACCESS_FOR_SYSTEM_TABLE=3556,
exports2.ER_NO_SYSTEM_TABLE_ACCESS_FOR_TABLE=3557,exports2.ER_INVALID_OPTION_KEY=3558,exports2.ER_INVALID_OPTION_VALUE=3559,exports2.ER_INVALID_OPTION_KEY_VALUE_PAIR=3560,exports2.ER_INVALID_OPTION_START_CHARACTER=3561,exports2.ER_INVALID_OPTION_END_CHARACTER=3562,exports2.ER_INVALID_OPTION_CHARACTERS=3563,exports2.ER_DUPLICATE_OPTION_KEY=3564,exports2.ER_WARN_SRS_NOT_FOUND_AXIS_ORDER=3565,exports2.ER_NO_ACCESS_TO_NATIVE_FCT=3566,exports2.ER_RESET_SOURCE_TO_VALUE_OUT_OF_RANGE=3567,exports2.ER_UNRESOLVED_TABLE_LOCK=
3568,exports2.ER_DUPLICATE_TABLE_LOCK=3569,exports2.ER_BINLOG_UNSAFE_SKIP_LOCKED=3570,exports2.ER_BINLOG_UNSAFE_NOWAIT=3571,exports2.ER_LOCK_NOWAIT=3572,exports2.ER_CTE_RECURSIVE_REQUIRES_UNION=3573,exports2.ER_CTE_RECURSIVE_REQUIRES_NONRECURSIVE_FIRST=3574,exports2.ER_CTE_RECURSIVE_FORBIDS_AGGREGATION=3575,exports2.ER_CTE_RECURSIVE_FORBIDDEN_JOIN_ORDER=3576,exports2.ER_CTE_RECURSIVE_REQUIRES_SINGLE_REFERENCE=3577,exports2.ER_SWITCH_TMP_ENGINE=3578,exports2.ER_WINDOW_NO_SUCH_WINDOW=3579,exports2.
ER_WINDOW_CIRCULARITY_IN_WINDOW_GRAPH=3580,exports2.ER_WINDOW_NO_CHILD_PARTITIONING=3581,exports2.ER_WINDOW_NO_INHERIT_FRAME=3582,exports2.ER_WINDOW_NO_REDEFINE_ORDER_BY=3583,exports2.ER_WINDOW_FRAME_START_ILLEGAL=3584,exports2.ER_WINDOW_FRAME_END_ILLEGAL=3585,exports2.ER_WINDOW_FRAME_ILLEGAL=3586,exports2.ER_WINDOW_RANGE_FRAME_ORDER_TYPE=3587,exports2.ER_WINDOW_RANGE_FRAME_TEMPORAL_TYPE=3588,exports2.ER_WINDOW_RANGE_FRAME_NUMERIC_TYPE=3589,exports2.ER_WINDOW_RANGE_BOUND_NOT_CONSTANT=3590,exports2.
ER_WINDOW_DUPLICATE_NAME=3591,exports2.ER_WINDOW_ILLEGAL_ORDER_BY=3592,exports2.ER_WINDOW_INVALID_WINDOW_FUNC_USE=3593,exports2.ER_WINDOW_INVALID_WINDOW_FUNC_ALIAS_USE=3594,exports2.ER_WINDOW_NESTED_WINDOW_FUNC_USE_IN_WINDOW_SPEC=3595,exports2.ER_WINDOW_ROWS_INTERVAL_USE=3596,exports2.ER_WINDOW_NO_GROUP_ORDER=3597,exports2.ER_WINDOW_EXPLAIN_JSON=3598,exports2.ER_WINDOW_FUNCTION_IGNORES_FRAME=3599,exports2.ER_WL9236_NOW=3600,exports2.ER_INVALID_NO_OF_ARGS=3601,exports2.ER_FIELD_IN_GROUPING_NOT_GROUP_BY=
3602,exports2.ER_TOO_LONG_TABLESPACE_COMMENT=3603,exports2.ER_ENGINE_CANT_DROP_TABLE=3604,exports2.ER_ENGINE_CANT_DROP_MISSING_TABLE=3605,exports2.ER_TABLESPACE_DUP_FILENAME=3606,exports2.ER_DB_DROP_RMDIR2=3607,exports2.ER_IMP_NO_FILES_MATCHED=3608,exports2.ER_IMP_SCHEMA_DOES_NOT_EXIST=3609,exports2.ER_IMP_TABLE_ALREADY_EXISTS=3610,exports2.ER_IMP_INCOMPATIBLE_MYSQLD_VERSION=3611,exports2.ER_IMP_INCOMPATIBLE_DD_VERSION=3612,exports2.ER_IMP_INCOMPATIBLE_SDI_VERSION=3613,exports2.ER_WARN_INVALID_HINT=
3614,exports2.ER_VAR_DOES_NOT_EXIST=3615,exports2.ER_LONGITUDE_OUT_OF_RANGE=3616,exports2.ER_LATITUDE_OUT_OF_RANGE=3617,exports2.ER_NOT_IMPLEMENTED_FOR_GEOGRAPHIC_SRS=3618,exports2.ER_ILLEGAL_PRIVILEGE_LEVEL=3619,exports2.ER_NO_SYSTEM_VIEW_ACCESS=3620,exports2.ER_COMPONENT_FILTER_FLABBERGASTED=3621,exports2.ER_PART_EXPR_TOO_LONG=3622,exports2.ER_UDF_DROP_DYNAMICALLY_REGISTERED=3623,exports2.ER_UNABLE_TO_STORE_COLUMN_STATISTICS=3624,exports2.ER_UNABLE_TO_UPDATE_COLUMN_STATISTICS=3625,exports2.ER_UNABLE_TO_DROP_COLUMN_STATISTICS=
3626,exports2.ER_UNABLE_TO_BUILD_HISTOGRAM=3627,exports2.ER_MANDATORY_ROLE=3628,exports2.ER_MISSING_TABLESPACE_FILE=3629,exports2.ER_PERSIST_ONLY_ACCESS_DENIED_ERROR=3630,exports2.ER_CMD_NEED_SUPER=3631,exports2.ER_PATH_IN_DATADIR=3632,exports2.ER_CLONE_DDL_IN_PROGRESS=3633,exports2.ER_CLONE_TOO_MANY_CONCURRENT_CLONES=3634,exports2.ER_APPLIER_LOG_EVENT_VALIDATION_ERROR=3635,exports2.ER_CTE_MAX_RECURSION_DEPTH=3636,exports2.ER_NOT_HINT_UPDATABLE_VARIABLE=3637,exports2.ER_CREDENTIALS_CONTRADICT_TO_HISTORY=
3638,exports2.ER_WARNING_PASSWORD_HISTORY_CLAUSES_VOID=3639,exports2.ER_CLIENT_DOES_NOT_SUPPORT=3640,exports2.ER_I_S_SKIPPED_TABLESPACE=3641,exports2.ER_TABLESPACE_ENGINE_MISMATCH=3642,exports2.ER_WRONG_SRID_FOR_COLUMN=3643,exports2.ER_CANNOT_ALTER_SRID_DUE_TO_INDEX=3644,exports2.ER_WARN_BINLOG_PARTIAL_UPDATES_DISABLED=3645,exports2.ER_WARN_BINLOG_V1_ROW_EVENTS_DISABLED=3646,exports2.ER_WARN_BINLOG_PARTIAL_UPDATES_SUGGESTS_PARTIAL_IMAGES=3647,exports2.ER_COULD_NOT_APPLY_JSON_DIFF=3648,exports2.ER_CORRUPTED_JSON_DIFF=
3649,exports2.ER_RESOURCE_GROUP_EXISTS=3650,exports2.ER_RESOURCE_GROUP_NOT_EXISTS=3651,exports2.ER_INVALID_VCPU_ID=3652,exports2.ER_INVALID_VCPU_RANGE=3653,exports2.ER_INVALID_THREAD_PRIORITY=3654,exports2.ER_DISALLOWED_OPERATION=3655,exports2.ER_RESOURCE_GROUP_BUSY=3656,exports2.ER_RESOURCE_GROUP_DISABLED=3657,exports2.ER_FEATURE_UNSUPPORTED=3658,exports2.ER_ATTRIBUTE_IGNORED=3659,exports2.ER_INVALID_THREAD_ID=3660,exports2.ER_RESOURCE_GROUP_BIND_FAILED=3661,exports2.ER_INVALID_USE_OF_FORCE_OPTION=
3662,exports2.ER_GROUP_REPLICATION_COMMAND_FAILURE=3663,exports2.ER_SDI_OPERATION_FAILED=3664,exports2.ER_MISSING_JSON_TABLE_VALUE=3665,exports2.ER_WRONG_JSON_TABLE_VALUE=3666,exports2.ER_TF_MUST_HAVE_ALIAS=3667,exports2.ER_TF_FORBIDDEN_JOIN_TYPE=3668,exports2.ER_JT_VALUE_OUT_OF_RANGE=3669,exports2.ER_JT_MAX_NESTED_PATH=3670,exports2.ER_PASSWORD_EXPIRATION_NOT_SUPPORTED_BY_AUTH_METHOD=3671,exports2.ER_INVALID_GEOJSON_CRS_NOT_TOP_LEVEL=3672,exports2.ER_BAD_NULL_ERROR_NOT_IGNORED=3673,exports2.WARN_USELESS_SPATIAL_INDEX=
3674,exports2.ER_DISK_FULL_NOWAIT=3675,exports2.ER_PARSE_ERROR_IN_DIGEST_FN=3676,exports2.ER_UNDISCLOSED_PARSE_ERROR_IN_DIGEST_FN=3677,exports2.ER_SCHEMA_DIR_EXISTS=3678,exports2.ER_SCHEMA_DIR_MISSING=3679,exports2.ER_SCHEMA_DIR_CREATE_FAILED=3680,exports2.ER_SCHEMA_DIR_UNKNOWN=3681,exports2.ER_ONLY_IMPLEMENTED_FOR_SRID_0_AND_4326=3682,exports2.ER_BINLOG_EXPIRE_LOG_DAYS_AND_SECS_USED_TOGETHER=3683,exports2.ER_REGEXP_BUFFER_OVERFLOW=3684,exports2.ER_REGEXP_ILLEGAL_ARGUMENT=3685,exports2.ER_REGEXP_INDEX_OUTOFBOUNDS_ERROR=
3686,exports2.ER_REGEXP_INTERNAL_ERROR=3687,exports2.ER_REGEXP_RULE_SYNTAX=3688,exports2.ER_REGEXP_BAD_ESCAPE_SEQUENCE=3689,exports2.ER_REGEXP_UNIMPLEMENTED=3690,exports2.ER_REGEXP_MISMATCHED_PAREN=3691,exports2.ER_REGEXP_BAD_INTERVAL=3692,exports2.ER_REGEXP_MAX_LT_MIN=3693,exports2.ER_REGEXP_INVALID_BACK_REF=3694,exports2.ER_REGEXP_LOOK_BEHIND_LIMIT=3695,exports2.ER_REGEXP_MISSING_CLOSE_BRACKET=3696,exports2.ER_REGEXP_INVALID_RANGE=3697,exports2.ER_REGEXP_STACK_OVERFLOW=3698,exports2.ER_REGEXP_TIME_OUT=
3699,exports2.ER_REGEXP_PATTERN_TOO_BIG=3700,exports2.ER_CANT_SET_ERROR_LOG_SERVICE=3701,exports2.ER_EMPTY_PIPELINE_FOR_ERROR_LOG_SERVICE=3702,exports2.ER_COMPONENT_FILTER_DIAGNOSTICS=3703,exports2.ER_NOT_IMPLEMENTED_FOR_CARTESIAN_SRS=3704,exports2.ER_NOT_IMPLEMENTED_FOR_PROJECTED_SRS=3705,exports2.ER_NONPOSITIVE_RADIUS=3706,exports2.ER_RESTART_SERVER_FAILED=3707,exports2.ER_SRS_MISSING_MANDATORY_ATTRIBUTE=3708,exports2.ER_SRS_MULTIPLE_ATTRIBUTE_DEFINITIONS=3709,exports2.ER_SRS_NAME_CANT_BE_EMPTY_OR_WHITESPACE=
3710,exports2.ER_SRS_ORGANIZATION_CANT_BE_EMPTY_OR_WHITESPACE=3711,exports2.ER_SRS_ID_ALREADY_EXISTS=3712,exports2.ER_WARN_SRS_ID_ALREADY_EXISTS=3713,exports2.ER_CANT_MODIFY_SRID_0=3714,exports2.ER_WARN_RESERVED_SRID_RANGE=3715,exports2.ER_CANT_MODIFY_SRS_USED_BY_COLUMN=3716,exports2.ER_SRS_INVALID_CHARACTER_IN_ATTRIBUTE=3717,exports2.ER_SRS_ATTRIBUTE_STRING_TOO_LONG=3718,exports2.ER_DEPRECATED_UTF8_ALIAS=3719,exports2.ER_DEPRECATED_NATIONAL=3720,exports2.ER_INVALID_DEFAULT_UTF8MB4_COLLATION=3721,
exports2.ER_UNABLE_TO_COLLECT_LOG_STATUS=3722,exports2.ER_RESERVED_TABLESPACE_NAME=3723,exports2.ER_UNABLE_TO_SET_OPTION=3724,exports2.ER_REPLICA_POSSIBLY_DIVERGED_AFTER_DDL=3725,exports2.ER_SRS_NOT_GEOGRAPHIC=3726,exports2.ER_POLYGON_TOO_LARGE=3727,exports2.ER_SPATIAL_UNIQUE_INDEX=3728,exports2.ER_INDEX_TYPE_NOT_SUPPORTED_FOR_SPATIAL_INDEX=3729,exports2.ER_FK_CANNOT_DROP_PARENT=3730,exports2.ER_GEOMETRY_PARAM_LONGITUDE_OUT_OF_RANGE=3731,exports2.ER_GEOMETRY_PARAM_LATITUDE_OUT_OF_RANGE=3732,exports2.
ER_FK_CANNOT_USE_VIRTUAL_COLUMN=3733,exports2.ER_FK_NO_COLUMN_PARENT=3734,exports2.ER_CANT_SET_ERROR_SUPPRESSION_LIST=3735,exports2.ER_SRS_GEOGCS_INVALID_AXES=3736,exports2.ER_SRS_INVALID_SEMI_MAJOR_AXIS=3737,exports2.ER_SRS_INVALID_INVERSE_FLATTENING=3738,exports2.ER_SRS_INVALID_ANGULAR_UNIT=3739,exports2.ER_SRS_INVALID_PRIME_MERIDIAN=3740,exports2.ER_TRANSFORM_SOURCE_SRS_NOT_SUPPORTED=3741,exports2.ER_TRANSFORM_TARGET_SRS_NOT_SUPPORTED=3742,exports2.ER_TRANSFORM_SOURCE_SRS_MISSING_TOWGS84=3743,
exports2.ER_TRANSFORM_TARGET_SRS_MISSING_TOWGS84=3744,exports2.ER_TEMP_TABLE_PREVENTS_SWITCH_SESSION_BINLOG_FORMAT=3745,exports2.ER_TEMP_TABLE_PREVENTS_SWITCH_GLOBAL_BINLOG_FORMAT=3746,exports2.ER_RUNNING_APPLIER_PREVENTS_SWITCH_GLOBAL_BINLOG_FORMAT=3747,exports2.ER_CLIENT_GTID_UNSAFE_CREATE_DROP_TEMP_TABLE_IN_TRX_IN_SBR=3748,exports2.ER_XA_CANT_CREATE_MDL_BACKUP=3749,exports2.ER_TABLE_WITHOUT_PK=3750,exports2.ER_WARN_DATA_TRUNCATED_FUNCTIONAL_INDEX=3751,exports2.ER_WARN_DATA_OUT_OF_RANGE_FUNCTIONAL_INDEX=
3752,exports2.ER_FUNCTIONAL_INDEX_ON_JSON_OR_GEOMETRY_FUNCTION=3753,exports2.ER_FUNCTIONAL_INDEX_REF_AUTO_INCREMENT=3754,exports2.ER_CANNOT_DROP_COLUMN_FUNCTIONAL_INDEX=3755,exports2.ER_FUNCTIONAL_INDEX_PRIMARY_KEY=3756,exports2.ER_FUNCTIONAL_INDEX_ON_LOB=3757,exports2.ER_FUNCTIONAL_INDEX_FUNCTION_IS_NOT_ALLOWED=3758,exports2.ER_FULLTEXT_FUNCTIONAL_INDEX=3759,exports2.ER_SPATIAL_FUNCTIONAL_INDEX=3760,exports2.ER_WRONG_KEY_COLUMN_FUNCTIONAL_INDEX=3761,exports2.ER_FUNCTIONAL_INDEX_ON_FIELD=3762,exports2.
ER_GENERATED_COLUMN_NAMED_FUNCTION_IS_NOT_ALLOWED=3763,exports2.ER_GENERATED_COLUMN_ROW_VALUE=3764,exports2.ER_GENERATED_COLUMN_VARIABLES=3765,exports2.ER_DEPENDENT_BY_DEFAULT_GENERATED_VALUE=3766,exports2.ER_DEFAULT_VAL_GENERATED_NON_PRIOR=3767,exports2.ER_DEFAULT_VAL_GENERATED_REF_AUTO_INC=3768,exports2.ER_DEFAULT_VAL_GENERATED_FUNCTION_IS_NOT_ALLOWED=3769,exports2.ER_DEFAULT_VAL_GENERATED_NAMED_FUNCTION_IS_NOT_ALLOWED=3770,exports2.ER_DEFAULT_VAL_GENERATED_ROW_VALUE=3771,exports2.ER_DEFAULT_VAL_GENERATED_VARIABLES=
3772,exports2.ER_DEFAULT_AS_VAL_GENERATED=3773,exports2.ER_UNSUPPORTED_ACTION_ON_DEFAULT_VAL_GENERATED=3774,exports2.ER_GTID_UNSAFE_ALTER_ADD_COL_WITH_DEFAULT_EXPRESSION=3775,exports2.ER_FK_CANNOT_CHANGE_ENGINE=3776,exports2.ER_WARN_DEPRECATED_USER_SET_EXPR=3777,exports2.ER_WARN_DEPRECATED_UTF8MB3_COLLATION=3778,exports2.ER_WARN_DEPRECATED_NESTED_COMMENT_SYNTAX=3779,exports2.ER_FK_INCOMPATIBLE_COLUMNS=3780,exports2.ER_GR_HOLD_WAIT_TIMEOUT=3781,exports2.ER_GR_HOLD_KILLED=3782,exports2.ER_GR_HOLD_MEMBER_STATUS_ERROR=
3783,exports2.ER_RPL_ENCRYPTION_FAILED_TO_FETCH_KEY=3784,exports2.ER_RPL_ENCRYPTION_KEY_NOT_FOUND=3785,exports2.ER_RPL_ENCRYPTION_KEYRING_INVALID_KEY=3786,exports2.ER_RPL_ENCRYPTION_HEADER_ERROR=3787,exports2.ER_RPL_ENCRYPTION_FAILED_TO_ROTATE_LOGS=3788,exports2.ER_RPL_ENCRYPTION_KEY_EXISTS_UNEXPECTED=3789,exports2.ER_RPL_ENCRYPTION_FAILED_TO_GENERATE_KEY=3790,exports2.ER_RPL_ENCRYPTION_FAILED_TO_STORE_KEY=3791,exports2.ER_RPL_ENCRYPTION_FAILED_TO_REMOVE_KEY=3792,exports2.ER_RPL_ENCRYPTION_UNABLE_TO_CHANGE_OPTION=
3793,exports2.ER_RPL_ENCRYPTION_MASTER_KEY_RECOVERY_FAILED=3794,exports2.ER_SLOW_LOG_MODE_IGNORED_WHEN_NOT_LOGGING_TO_FILE=3795,exports2.ER_GRP_TRX_CONSISTENCY_NOT_ALLOWED=3796,exports2.ER_GRP_TRX_CONSISTENCY_BEFORE=3797,exports2.ER_GRP_TRX_CONSISTENCY_AFTER_ON_TRX_BEGIN=3798,exports2.ER_GRP_TRX_CONSISTENCY_BEGIN_NOT_ALLOWED=3799,exports2.ER_FUNCTIONAL_INDEX_ROW_VALUE_IS_NOT_ALLOWED=3800,exports2.ER_RPL_ENCRYPTION_FAILED_TO_ENCRYPT=3801,exports2.ER_PAGE_TRACKING_NOT_STARTED=3802,exports2.ER_PAGE_TRACKING_RANGE_NOT_TRACKED=
3803,exports2.ER_PAGE_TRACKING_CANNOT_PURGE=3804,exports2.ER_RPL_ENCRYPTION_CANNOT_ROTATE_BINLOG_MASTER_KEY=3805,exports2.ER_BINLOG_MASTER_KEY_RECOVERY_OUT_OF_COMBINATION=3806,exports2.ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_OPERATE_KEY=3807,exports2.ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_ROTATE_LOGS=3808,exports2.ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_REENCRYPT_LOG=3809,exports2.ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_CLEANUP_UNUSED_KEYS=3810,exports2.ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_CLEANUP_AUX_KEY=
3811,exports2.ER_NON_BOOLEAN_EXPR_FOR_CHECK_CONSTRAINT=3812,exports2.ER_COLUMN_CHECK_CONSTRAINT_REFERENCES_OTHER_COLUMN=3813,exports2.ER_CHECK_CONSTRAINT_NAMED_FUNCTION_IS_NOT_ALLOWED=3814,exports2.ER_CHECK_CONSTRAINT_FUNCTION_IS_NOT_ALLOWED=3815,exports2.ER_CHECK_CONSTRAINT_VARIABLES=3816,exports2.ER_CHECK_CONSTRAINT_ROW_VALUE=3817,exports2.ER_CHECK_CONSTRAINT_REFERS_AUTO_INCREMENT_COLUMN=3818,exports2.ER_CHECK_CONSTRAINT_VIOLATED=3819,exports2.ER_CHECK_CONSTRAINT_REFERS_UNKNOWN_COLUMN=3820,exports2.
ER_CHECK_CONSTRAINT_NOT_FOUND=3821,exports2.ER_CHECK_CONSTRAINT_DUP_NAME=3822,exports2.ER_CHECK_CONSTRAINT_CLAUSE_USING_FK_REFER_ACTION_COLUMN=3823,exports2.WARN_UNENCRYPTED_TABLE_IN_ENCRYPTED_DB=3824,exports2.ER_INVALID_ENCRYPTION_REQUEST=3825,exports2.ER_CANNOT_SET_TABLE_ENCRYPTION=3826,exports2.ER_CANNOT_SET_DATABASE_ENCRYPTION=3827,exports2.ER_CANNOT_SET_TABLESPACE_ENCRYPTION=3828,exports2.ER_TABLESPACE_CANNOT_BE_ENCRYPTED=3829,exports2.ER_TABLESPACE_CANNOT_BE_DECRYPTED=3830,exports2.ER_TABLESPACE_TYPE_UNKNOWN=
3831,exports2.ER_TARGET_TABLESPACE_UNENCRYPTED=3832,exports2.ER_CANNOT_USE_ENCRYPTION_CLAUSE=3833,exports2.ER_INVALID_MULTIPLE_CLAUSES=3834,exports2.ER_UNSUPPORTED_USE_OF_GRANT_AS=3835,exports2.ER_UKNOWN_AUTH_ID_OR_ACCESS_DENIED_FOR_GRANT_AS=3836,exports2.ER_DEPENDENT_BY_FUNCTIONAL_INDEX=3837,exports2.ER_PLUGIN_NOT_EARLY=3838,exports2.ER_INNODB_REDO_LOG_ARCHIVE_START_SUBDIR_PATH=3839,exports2.ER_INNODB_REDO_LOG_ARCHIVE_START_TIMEOUT=3840,exports2.ER_INNODB_REDO_LOG_ARCHIVE_DIRS_INVALID=3841,exports2.
ER_INNODB_REDO_LOG_ARCHIVE_LABEL_NOT_FOUND=3842,exports2.ER_INNODB_REDO_LOG_ARCHIVE_DIR_EMPTY=3843,exports2.ER_INNODB_REDO_LOG_ARCHIVE_NO_SUCH_DIR=3844,exports2.ER_INNODB_REDO_LOG_ARCHIVE_DIR_CLASH=3845,exports2.ER_INNODB_REDO_LOG_ARCHIVE_DIR_PERMISSIONS=3846,exports2.ER_INNODB_REDO_LOG_ARCHIVE_FILE_CREATE=3847,exports2.ER_INNODB_REDO_LOG_ARCHIVE_ACTIVE=3848,exports2.ER_INNODB_REDO_LOG_ARCHIVE_INACTIVE=3849,exports2.ER_INNODB_REDO_LOG_ARCHIVE_FAILED=3850,exports2.ER_INNODB_REDO_LOG_ARCHIVE_SESSION=
3851,exports2.ER_STD_REGEX_ERROR=3852,exports2.ER_INVALID_JSON_TYPE=3853,exports2.ER_CANNOT_CONVERT_STRING=3854,exports2.ER_DEPENDENT_BY_PARTITION_FUNC=3855,exports2.ER_WARN_DEPRECATED_FLOAT_AUTO_INCREMENT=3856,exports2.ER_RPL_CANT_STOP_REPLICA_WHILE_LOCKED_BACKUP=3857,exports2.ER_WARN_DEPRECATED_FLOAT_DIGITS=3858,exports2.ER_WARN_DEPRECATED_FLOAT_UNSIGNED=3859,exports2.ER_WARN_DEPRECATED_INTEGER_DISPLAY_WIDTH=3860,exports2.ER_WARN_DEPRECATED_ZEROFILL=3861,exports2.ER_CLONE_DONOR=3862,exports2.ER_CLONE_PROTOCOL=
3863,exports2.ER_CLONE_DONOR_VERSION=3864,exports2.ER_CLONE_OS=3865,exports2.ER_CLONE_PLATFORM=3866,exports2.ER_CLONE_CHARSET=3867,exports2.ER_CLONE_CONFIG=3868,exports2.ER_CLONE_SYS_CONFIG=3869,exports2.ER_CLONE_PLUGIN_MATCH=3870,exports2.ER_CLONE_LOOPBACK=3871,exports2.ER_CLONE_ENCRYPTION=3872,exports2.ER_CLONE_DISK_SPACE=3873,exports2.ER_CLONE_IN_PROGRESS=3874,exports2.ER_CLONE_DISALLOWED=3875,exports2.ER_CANNOT_GRANT_ROLES_TO_ANONYMOUS_USER=3876,exports2.ER_SECONDARY_ENGINE_PLUGIN=3877,exports2.
ER_SECOND_PASSWORD_CANNOT_BE_EMPTY=3878,exports2.ER_DB_ACCESS_DENIED=3879,exports2.ER_DA_AUTH_ID_WITH_SYSTEM_USER_PRIV_IN_MANDATORY_ROLES=3880,exports2.ER_DA_RPL_GTID_TABLE_CANNOT_OPEN=3881,exports2.ER_GEOMETRY_IN_UNKNOWN_LENGTH_UNIT=3882,exports2.ER_DA_PLUGIN_INSTALL_ERROR=3883,exports2.ER_NO_SESSION_TEMP=3884,exports2.ER_DA_UNKNOWN_ERROR_NUMBER=3885,exports2.ER_COLUMN_CHANGE_SIZE=3886,exports2.ER_REGEXP_INVALID_CAPTURE_GROUP_NAME=3887,exports2.ER_DA_SSL_LIBRARY_ERROR=3888,exports2.ER_SECONDARY_ENGINE=
3889,exports2.ER_SECONDARY_ENGINE_DDL=3890,exports2.ER_INCORRECT_CURRENT_PASSWORD=3891,exports2.ER_MISSING_CURRENT_PASSWORD=3892,exports2.ER_CURRENT_PASSWORD_NOT_REQUIRED=3893,exports2.ER_PASSWORD_CANNOT_BE_RETAINED_ON_PLUGIN_CHANGE=3894,exports2.ER_CURRENT_PASSWORD_CANNOT_BE_RETAINED=3895,exports2.ER_PARTIAL_REVOKES_EXIST=3896,exports2.ER_CANNOT_GRANT_SYSTEM_PRIV_TO_MANDATORY_ROLE=3897,exports2.ER_XA_REPLICATION_FILTERS=3898,exports2.ER_UNSUPPORTED_SQL_MODE=3899,exports2.ER_REGEXP_INVALID_FLAG=
3900,exports2.ER_PARTIAL_REVOKE_AND_DB_GRANT_BOTH_EXISTS=3901,exports2.ER_UNIT_NOT_FOUND=3902,exports2.ER_INVALID_JSON_VALUE_FOR_FUNC_INDEX=3903,exports2.ER_JSON_VALUE_OUT_OF_RANGE_FOR_FUNC_INDEX=3904,exports2.ER_EXCEEDED_MV_KEYS_NUM=3905,exports2.ER_EXCEEDED_MV_KEYS_SPACE=3906,exports2.ER_FUNCTIONAL_INDEX_DATA_IS_TOO_LONG=3907,exports2.ER_WRONG_MVI_VALUE=3908,exports2.ER_WARN_FUNC_INDEX_NOT_APPLICABLE=3909,exports2.ER_GRP_RPL_UDF_ERROR=3910,exports2.ER_UPDATE_GTID_PURGED_WITH_GR=3911,exports2.ER_GROUPING_ON_TIMESTAMP_IN_DST=
3912,exports2.ER_TABLE_NAME_CAUSES_TOO_LONG_PATH=3913,exports2.ER_AUDIT_LOG_INSUFFICIENT_PRIVILEGE=3914,exports2.ER_AUDIT_LOG_PASSWORD_HAS_BEEN_COPIED=3915,exports2.ER_DA_GRP_RPL_STARTED_AUTO_REJOIN=3916,exports2.ER_SYSVAR_CHANGE_DURING_QUERY=3917,exports2.ER_GLOBSTAT_CHANGE_DURING_QUERY=3918,exports2.ER_GRP_RPL_MESSAGE_SERVICE_INIT_FAILURE=3919,exports2.ER_CHANGE_SOURCE_WRONG_COMPRESSION_ALGORITHM_CLIENT=3920,exports2.ER_CHANGE_SOURCE_WRONG_COMPRESSION_LEVEL_CLIENT=3921,exports2.ER_WRONG_COMPRESSION_ALGORITHM_CLIENT=
3922,exports2.ER_WRONG_COMPRESSION_LEVEL_CLIENT=3923,exports2.ER_CHANGE_SOURCE_WRONG_COMPRESSION_ALGORITHM_LIST_CLIENT=3924,exports2.ER_CLIENT_PRIVILEGE_CHECKS_USER_CANNOT_BE_ANONYMOUS=3925,exports2.ER_CLIENT_PRIVILEGE_CHECKS_USER_DOES_NOT_EXIST=3926,exports2.ER_CLIENT_PRIVILEGE_CHECKS_USER_CORRUPT=3927,exports2.ER_CLIENT_PRIVILEGE_CHECKS_USER_NEEDS_RPL_APPLIER_PRIV=3928,exports2.ER_WARN_DA_PRIVILEGE_NOT_REGISTERED=3929,exports2.ER_CLIENT_KEYRING_UDF_KEY_INVALID=3930,exports2.ER_CLIENT_KEYRING_UDF_KEY_TYPE_INVALID=
3931,exports2.ER_CLIENT_KEYRING_UDF_KEY_TOO_LONG=3932,exports2.ER_CLIENT_KEYRING_UDF_KEY_TYPE_TOO_LONG=3933,exports2.ER_JSON_SCHEMA_VALIDATION_ERROR_WITH_DETAILED_REPORT=3934,exports2.ER_DA_UDF_INVALID_CHARSET_SPECIFIED=3935,exports2.ER_DA_UDF_INVALID_CHARSET=3936,exports2.ER_DA_UDF_INVALID_COLLATION=3937,exports2.ER_DA_UDF_INVALID_EXTENSION_ARGUMENT_TYPE=3938,exports2.ER_MULTIPLE_CONSTRAINTS_WITH_SAME_NAME=3939,exports2.ER_CONSTRAINT_NOT_FOUND=3940,exports2.ER_ALTER_CONSTRAINT_ENFORCEMENT_NOT_SUPPORTED=
3941,exports2.ER_TABLE_VALUE_CONSTRUCTOR_MUST_HAVE_COLUMNS=3942,exports2.ER_TABLE_VALUE_CONSTRUCTOR_CANNOT_HAVE_DEFAULT=3943,exports2.ER_CLIENT_QUERY_FAILURE_INVALID_NON_ROW_FORMAT=3944,exports2.ER_REQUIRE_ROW_FORMAT_INVALID_VALUE=3945,exports2.ER_FAILED_TO_DETERMINE_IF_ROLE_IS_MANDATORY=3946,exports2.ER_FAILED_TO_FETCH_MANDATORY_ROLE_LIST=3947,exports2.ER_CLIENT_LOCAL_FILES_DISABLED=3948,exports2.ER_IMP_INCOMPATIBLE_CFG_VERSION=3949,exports2.ER_DA_OOM=3950,exports2.ER_DA_UDF_INVALID_ARGUMENT_TO_SET_CHARSET=
3951,exports2.ER_DA_UDF_INVALID_RETURN_TYPE_TO_SET_CHARSET=3952,exports2.ER_MULTIPLE_INTO_CLAUSES=3953,exports2.ER_MISPLACED_INTO=3954,exports2.ER_USER_ACCESS_DENIED_FOR_USER_ACCOUNT_BLOCKED_BY_PASSWORD_LOCK=3955,exports2.ER_WARN_DEPRECATED_YEAR_UNSIGNED=3956,exports2.ER_CLONE_NETWORK_PACKET=3957,exports2.ER_SDI_OPERATION_FAILED_MISSING_RECORD=3958,exports2.ER_DEPENDENT_BY_CHECK_CONSTRAINT=3959,exports2.ER_GRP_OPERATION_NOT_ALLOWED_GR_MUST_STOP=3960,exports2.ER_WARN_DEPRECATED_JSON_TABLE_ON_ERROR_ON_EMPTY=
3961,exports2.ER_WARN_DEPRECATED_INNER_INTO=3962,exports2.ER_WARN_DEPRECATED_VALUES_FUNCTION_ALWAYS_NULL=3963,exports2.ER_WARN_DEPRECATED_SQL_CALC_FOUND_ROWS=3964,exports2.ER_WARN_DEPRECATED_FOUND_ROWS=3965,exports2.ER_MISSING_JSON_VALUE=3966,exports2.ER_MULTIPLE_JSON_VALUES=3967,exports2.ER_HOSTNAME_TOO_LONG=3968,exports2.ER_WARN_CLIENT_DEPRECATED_PARTITION_PREFIX_KEY=3969,exports2.ER_GROUP_REPLICATION_USER_EMPTY_MSG=3970,exports2.ER_GROUP_REPLICATION_USER_MANDATORY_MSG=3971,exports2.ER_GROUP_REPLICATION_PASSWORD_LENGTH=
3972,exports2.ER_SUBQUERY_TRANSFORM_REJECTED=3973,exports2.ER_DA_GRP_RPL_RECOVERY_ENDPOINT_FORMAT=3974,exports2.ER_DA_GRP_RPL_RECOVERY_ENDPOINT_INVALID=3975,exports2.ER_WRONG_VALUE_FOR_VAR_PLUS_ACTIONABLE_PART=3976,exports2.ER_STATEMENT_NOT_ALLOWED_AFTER_START_TRANSACTION=3977,exports2.ER_FOREIGN_KEY_WITH_ATOMIC_CREATE_SELECT=3978,exports2.ER_NOT_ALLOWED_WITH_START_TRANSACTION=3979,exports2.ER_INVALID_JSON_ATTRIBUTE=3980,exports2.ER_ENGINE_ATTRIBUTE_NOT_SUPPORTED=3981,exports2.ER_INVALID_USER_ATTRIBUTE_JSON=
3982,exports2.ER_INNODB_REDO_DISABLED=3983,exports2.ER_INNODB_REDO_ARCHIVING_ENABLED=3984,exports2.ER_MDL_OUT_OF_RESOURCES=3985,exports2.ER_IMPLICIT_COMPARISON_FOR_JSON=3986,exports2.ER_FUNCTION_DOES_NOT_SUPPORT_CHARACTER_SET=3987,exports2.ER_IMPOSSIBLE_STRING_CONVERSION=3988,exports2.ER_SCHEMA_READ_ONLY=3989,exports2.ER_RPL_ASYNC_RECONNECT_GTID_MODE_OFF=3990,exports2.ER_RPL_ASYNC_RECONNECT_AUTO_POSITION_OFF=3991,exports2.ER_DISABLE_GTID_MODE_REQUIRES_ASYNC_RECONNECT_OFF=3992,exports2.ER_DISABLE_AUTO_POSITION_REQUIRES_ASYNC_RECONNECT_OFF=
3993,exports2.ER_INVALID_PARAMETER_USE=3994,exports2.ER_CHARACTER_SET_MISMATCH=3995,exports2.ER_WARN_VAR_VALUE_CHANGE_NOT_SUPPORTED=3996,exports2.ER_INVALID_TIME_ZONE_INTERVAL=3997,exports2.ER_INVALID_CAST=3998,exports2.ER_HYPERGRAPH_NOT_SUPPORTED_YET=3999,exports2.ER_WARN_HYPERGRAPH_EXPERIMENTAL=4e3,exports2.ER_DA_NO_ERROR_LOG_PARSER_CONFIGURED=4001,exports2.ER_DA_ERROR_LOG_TABLE_DISABLED=4002,exports2.ER_DA_ERROR_LOG_MULTIPLE_FILTERS=4003,exports2.ER_DA_CANT_OPEN_ERROR_LOG=4004,exports2.ER_USER_REFERENCED_AS_DEFINER=
4005,exports2.ER_CANNOT_USER_REFERENCED_AS_DEFINER=4006,exports2.ER_REGEX_NUMBER_TOO_BIG=4007,exports2.ER_SPVAR_NONINTEGER_TYPE=4008,exports2.WARN_UNSUPPORTED_ACL_TABLES_READ=4009,exports2.ER_BINLOG_UNSAFE_ACL_TABLE_READ_IN_DML_DDL=4010,exports2.ER_STOP_REPLICA_MONITOR_IO_THREAD_TIMEOUT=4011,exports2.ER_STARTING_REPLICA_MONITOR_IO_THREAD=4012,exports2.ER_CANT_USE_ANONYMOUS_TO_GTID_WITH_GTID_MODE_NOT_ON=4013,exports2.ER_CANT_COMBINE_ANONYMOUS_TO_GTID_AND_AUTOPOSITION=4014,exports2.ER_ASSIGN_GTIDS_TO_ANONYMOUS_TRANSACTIONS_REQUIRES_GTID_MODE_ON=
4015,exports2.ER_SQL_REPLICA_SKIP_COUNTER_USED_WITH_GTID_MODE_ON=4016,exports2.ER_USING_ASSIGN_GTIDS_TO_ANONYMOUS_TRANSACTIONS_AS_LOCAL_OR_UUID=4017,exports2.ER_CANT_SET_ANONYMOUS_TO_GTID_AND_WAIT_UNTIL_SQL_THD_AFTER_GTIDS=4018,exports2.ER_CANT_SET_SQL_AFTER_OR_BEFORE_GTIDS_WITH_ANONYMOUS_TO_GTID=4019,exports2.ER_ANONYMOUS_TO_GTID_UUID_SAME_AS_GROUP_NAME=4020,exports2.ER_CANT_USE_SAME_UUID_AS_GROUP_NAME=4021,exports2.ER_GRP_RPL_RECOVERY_CHANNEL_STILL_RUNNING=4022,exports2.ER_INNODB_INVALID_AUTOEXTEND_SIZE_VALUE=
4023,exports2.ER_INNODB_INCOMPATIBLE_WITH_TABLESPACE=4024,exports2.ER_INNODB_AUTOEXTEND_SIZE_OUT_OF_RANGE=4025,exports2.ER_CANNOT_USE_AUTOEXTEND_SIZE_CLAUSE=4026,exports2.ER_ROLE_GRANTED_TO_ITSELF=4027,exports2.ER_TABLE_MUST_HAVE_A_VISIBLE_COLUMN=4028,exports2.ER_INNODB_COMPRESSION_FAILURE=4029,exports2.ER_WARN_ASYNC_CONN_FAILOVER_NETWORK_NAMESPACE=4030,exports2.ER_CLIENT_INTERACTION_TIMEOUT=4031,exports2.ER_INVALID_CAST_TO_GEOMETRY=4032,exports2.ER_INVALID_CAST_POLYGON_RING_DIRECTION=4033,exports2.
ER_GIS_DIFFERENT_SRIDS_AGGREGATION=4034,exports2.ER_RELOAD_KEYRING_FAILURE=4035,exports2.ER_SDI_GET_KEYS_INVALID_TABLESPACE=4036,exports2.ER_CHANGE_RPL_SRC_WRONG_COMPRESSION_ALGORITHM_SIZE=4037,exports2.ER_WARN_DEPRECATED_TLS_VERSION_FOR_CHANNEL_CLI=4038,exports2.ER_CANT_USE_SAME_UUID_AS_VIEW_CHANGE_UUID=4039,exports2.ER_ANONYMOUS_TO_GTID_UUID_SAME_AS_VIEW_CHANGE_UUID=4040,exports2.ER_GRP_RPL_VIEW_CHANGE_UUID_FAIL_GET_VARIABLE=4041,exports2.ER_WARN_ADUIT_LOG_MAX_SIZE_AND_PRUNE_SECONDS=4042,exports2.
ER_WARN_ADUIT_LOG_MAX_SIZE_CLOSE_TO_ROTATE_ON_SIZE=4043,exports2.ER_KERBEROS_CREATE_USER=4044,exports2.ER_INSTALL_PLUGIN_CONFLICT_CLIENT=4045,exports2.ER_DA_ERROR_LOG_COMPONENT_FLUSH_FAILED=4046,exports2.ER_WARN_SQL_AFTER_MTS_GAPS_GAP_NOT_CALCULATED=4047,exports2.ER_INVALID_ASSIGNMENT_TARGET=4048,exports2.ER_OPERATION_NOT_ALLOWED_ON_GR_SECONDARY=4049,exports2.ER_GRP_RPL_FAILOVER_CHANNEL_STATUS_PROPAGATION=4050,exports2.ER_WARN_AUDIT_LOG_FORMAT_UNIX_TIMESTAMP_ONLY_WHEN_JSON=4051,exports2.ER_INVALID_MFA_PLUGIN_SPECIFIED=
4052,exports2.ER_IDENTIFIED_BY_UNSUPPORTED=4053,exports2.ER_INVALID_PLUGIN_FOR_REGISTRATION=4054,exports2.ER_PLUGIN_REQUIRES_REGISTRATION=4055,exports2.ER_MFA_METHOD_EXISTS=4056,exports2.ER_MFA_METHOD_NOT_EXISTS=4057,exports2.ER_AUTHENTICATION_POLICY_MISMATCH=4058,exports2.ER_PLUGIN_REGISTRATION_DONE=4059,exports2.ER_INVALID_USER_FOR_REGISTRATION=4060,exports2.ER_USER_REGISTRATION_FAILED=4061,exports2.ER_MFA_METHODS_INVALID_ORDER=4062,exports2.ER_MFA_METHODS_IDENTICAL=4063,exports2.ER_INVALID_MFA_OPERATIONS_FOR_PASSWORDLESS_USER=
4064,exports2.ER_CHANGE_REPLICATION_SOURCE_NO_OPTIONS_FOR_GTID_ONLY=4065,exports2.ER_CHANGE_REP_SOURCE_CANT_DISABLE_REQ_ROW_FORMAT_WITH_GTID_ONLY=4066,exports2.ER_CHANGE_REP_SOURCE_CANT_DISABLE_AUTO_POSITION_WITH_GTID_ONLY=4067,exports2.ER_CHANGE_REP_SOURCE_CANT_DISABLE_GTID_ONLY_WITHOUT_POSITIONS=4068,exports2.ER_CHANGE_REP_SOURCE_CANT_DISABLE_AUTO_POS_WITHOUT_POSITIONS=4069,exports2.ER_CHANGE_REP_SOURCE_GR_CHANNEL_WITH_GTID_MODE_NOT_ON=4070,exports2.ER_CANT_USE_GTID_ONLY_WITH_GTID_MODE_NOT_ON=
4071,exports2.ER_WARN_C_DISABLE_GTID_ONLY_WITH_SOURCE_AUTO_POS_INVALID_POS=4072,exports2.ER_DA_SSL_FIPS_MODE_ERROR=4073,exports2.ER_VALUE_OUT_OF_RANGE=4074,exports2.ER_FULLTEXT_WITH_ROLLUP=4075,exports2.ER_REGEXP_MISSING_RESOURCE=4076,exports2.ER_WARN_REGEXP_USING_DEFAULT=4077,exports2.ER_REGEXP_MISSING_FILE=4078,exports2.ER_WARN_DEPRECATED_COLLATION=4079,exports2.ER_CONCURRENT_PROCEDURE_USAGE=4080,exports2.ER_DA_GLOBAL_CONN_LIMIT=4081,exports2.ER_DA_CONN_LIMIT=4082,exports2.ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COLUMN_TYPE_INSTANT=
4083,exports2.ER_WARN_SF_UDF_NAME_COLLISION=4084,exports2.ER_CANNOT_PURGE_BINLOG_WITH_BACKUP_LOCK=4085,exports2.ER_TOO_MANY_WINDOWS=4086,exports2.ER_MYSQLBACKUP_CLIENT_MSG=4087,exports2.ER_COMMENT_CONTAINS_INVALID_STRING=4088,exports2.ER_DEFINITION_CONTAINS_INVALID_STRING=4089,exports2.ER_CANT_EXECUTE_COMMAND_WITH_ASSIGNED_GTID_NEXT=4090,exports2.ER_XA_TEMP_TABLE=4091,exports2.ER_INNODB_MAX_ROW_VERSION=4092,exports2.ER_INNODB_INSTANT_ADD_NOT_SUPPORTED_MAX_SIZE=4093,exports2.ER_OPERATION_NOT_ALLOWED_WHILE_PRIMARY_CHANGE_IS_RUNNING=
4094,exports2.ER_WARN_DEPRECATED_DATETIME_DELIMITER=4095,exports2.ER_WARN_DEPRECATED_SUPERFLUOUS_DELIMITER=4096,exports2.ER_CANNOT_PERSIST_SENSITIVE_VARIABLES=4097,exports2.ER_WARN_CANNOT_SECURELY_PERSIST_SENSITIVE_VARIABLES=4098,exports2.ER_WARN_TRG_ALREADY_EXISTS=4099,exports2.ER_IF_NOT_EXISTS_UNSUPPORTED_TRG_EXISTS_ON_DIFFERENT_TABLE=4100,exports2.ER_IF_NOT_EXISTS_UNSUPPORTED_UDF_NATIVE_FCT_NAME_COLLISION=4101,exports2.ER_SET_PASSWORD_AUTH_PLUGIN_ERROR=4102,exports2.ER_REDUCED_DBLWR_FILE_CORRUPTED=
4103,exports2.ER_REDUCED_DBLWR_PAGE_FOUND=4104,exports2.ER_SRS_INVALID_LATITUDE_OF_ORIGIN=4105,exports2.ER_SRS_INVALID_LONGITUDE_OF_ORIGIN=4106,exports2.ER_SRS_UNUSED_PROJ_PARAMETER_PRESENT=4107,exports2.ER_GIPK_COLUMN_EXISTS=4108,exports2.ER_GIPK_FAILED_AUTOINC_COLUMN_EXISTS=4109,exports2.ER_GIPK_COLUMN_ALTER_NOT_ALLOWED=4110,exports2.ER_DROP_PK_COLUMN_TO_DROP_GIPK=4111,exports2.ER_CREATE_SELECT_WITH_GIPK_DISALLOWED_IN_SBR=4112,exports2.ER_DA_EXPIRE_LOGS_DAYS_IGNORED=4113,exports2.ER_CTE_RECURSIVE_NOT_UNION=
4114,exports2.ER_COMMAND_BACKEND_FAILED_TO_FETCH_SECURITY_CTX=4115,exports2.ER_COMMAND_SERVICE_BACKEND_FAILED=4116,exports2.ER_CLIENT_FILE_PRIVILEGE_FOR_REPLICATION_CHECKS=4117,exports2.ER_GROUP_REPLICATION_FORCE_MEMBERS_COMMAND_FAILURE=4118,exports2.ER_WARN_DEPRECATED_IDENT=4119,exports2.ER_INTERSECT_ALL_MAX_DUPLICATES_EXCEEDED=4120,exports2.ER_TP_QUERY_THRS_PER_GRP_EXCEEDS_TXN_THR_LIMIT=4121,exports2.ER_BAD_TIMESTAMP_FORMAT=4122,exports2.ER_SHAPE_PRIDICTION_UDF=4123,exports2.ER_SRS_INVALID_HEIGHT=
4124,exports2.ER_SRS_INVALID_SCALING=4125,exports2.ER_SRS_INVALID_ZONE_WIDTH=4126,exports2.ER_SRS_INVALID_LATITUDE_POLAR_STERE_VAR_A=4127,exports2.ER_WARN_DEPRECATED_CLIENT_NO_SCHEMA_OPTION=4128,exports2.ER_TABLE_NOT_EMPTY=4129,exports2.ER_TABLE_NO_PRIMARY_KEY=4130,exports2.ER_TABLE_IN_SHARED_TABLESPACE=4131,exports2.ER_INDEX_OTHER_THAN_PK=4132,exports2.ER_LOAD_BULK_DATA_UNSORTED=4133,exports2.ER_BULK_EXECUTOR_ERROR=4134,exports2.ER_BULK_READER_LIBCURL_INIT_FAILED=4135,exports2.ER_BULK_READER_LIBCURL_ERROR=
4136,exports2.ER_BULK_READER_SERVER_ERROR=4137,exports2.ER_BULK_READER_COMMUNICATION_ERROR=4138,exports2.ER_BULK_LOAD_DATA_FAILED=4139,exports2.ER_BULK_LOADER_COLUMN_TOO_BIG_FOR_LEFTOVER_BUFFER=4140,exports2.ER_BULK_LOADER_COMPONENT_ERROR=4141,exports2.ER_BULK_LOADER_FILE_CONTAINS_LESS_LINES_THAN_IGNORE_CLAUSE=4142,exports2.ER_BULK_PARSER_MISSING_ENCLOSED_BY=4143,exports2.ER_BULK_PARSER_ROW_BUFFER_MAX_TOTAL_COLS_EXCEEDED=4144,exports2.ER_BULK_PARSER_COPY_BUFFER_SIZE_EXCEEDED=4145,exports2.ER_BULK_PARSER_UNEXPECTED_END_OF_INPUT=
4146,exports2.ER_BULK_PARSER_UNEXPECTED_ROW_TERMINATOR=4147,exports2.ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_ENDING_ENCLOSED_BY=4148,exports2.ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_NULL_ESCAPE=4149,exports2.ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_COLUMN_TERMINATOR=4150,exports2.ER_BULK_PARSER_INCOMPLETE_ESCAPE_SEQUENCE=4151,exports2.ER_LOAD_BULK_DATA_FAILED=4152,exports2.ER_LOAD_BULK_DATA_WRONG_VALUE_FOR_FIELD=4153,exports2.ER_LOAD_BULK_DATA_WARN_NULL_TO_NOTNULL=4154,exports2.ER_REQUIRE_TABLE_PRIMARY_KEY_CHECK_GENERATE_WITH_GR=
4155,exports2.ER_CANT_CHANGE_SYS_VAR_IN_READ_ONLY_MODE=4156,exports2.ER_INNODB_INSTANT_ADD_DROP_NOT_SUPPORTED_MAX_SIZE=4157,exports2.ER_INNODB_INSTANT_ADD_NOT_SUPPORTED_MAX_FIELDS=4158,exports2.ER_CANT_SET_PERSISTED=4159,exports2.ER_INSTALL_COMPONENT_SET_NULL_VALUE=4160,exports2.ER_INSTALL_COMPONENT_SET_UNUSED_VALUE=4161,exports2.ER_WARN_DEPRECATED_USER_DEFINED_COLLATIONS=4162,exports2[1]="EE_CANTCREATEFILE",exports2[2]="EE_READ",exports2[3]="EE_WRITE",exports2[4]="EE_BADCLOSE",exports2[5]="EE_O\
UTOFMEMORY",exports2[6]="EE_DELETE",exports2[7]="EE_LINK",exports2[9]="EE_EOFERR",exports2[10]="EE_CANTLOCK",exports2[11]="EE_CANTUNLOCK",exports2[12]="EE_DIR",exports2[13]="EE_STAT",exports2[14]="EE_CANT_CHSIZE",exports2[15]="EE_CANT_OPEN_STREAM",exports2[16]="EE_GETWD",exports2[17]="EE_SETWD",exports2[18]="EE_LINK_WARNING",exports2[19]="EE_OPEN_WARNING",exports2[20]="EE_DISK_FULL",exports2[21]="EE_CANT_MKDIR",exports2[22]="EE_UNKNOWN_CHARSET",exports2[23]="EE_OUT_OF_FILERESOURCES",exports2[24]=
"EE_CANT_READLINK",exports2[25]="EE_CANT_SYMLINK",exports2[26]="EE_REALPATH",exports2[27]="EE_SYNC",exports2[28]="EE_UNKNOWN_COLLATION",exports2[29]="EE_FILENOTFOUND",exports2[30]="EE_FILE_NOT_CLOSED",exports2[31]="EE_CHANGE_OWNERSHIP",exports2[32]="EE_CHANGE_PERMISSIONS",exports2[33]="EE_CANT_SEEK",exports2[34]="EE_CAPACITY_EXCEEDED",exports2[35]="EE_DISK_FULL_WITH_RETRY_MSG",exports2[36]="EE_FAILED_TO_CREATE_TIMER",exports2[37]="EE_FAILED_TO_DELETE_TIMER",exports2[38]="EE_FAILED_TO_CREATE_TIME\
R_QUEUE",exports2[39]="EE_FAILED_TO_START_TIMER_NOTIFY_THREAD",exports2[40]="EE_FAILED_TO_CREATE_TIMER_NOTIFY_THREAD_INTERRUPT_EVENT",exports2[41]="EE_EXITING_TIMER_NOTIFY_THREAD",exports2[42]="EE_WIN_LIBRARY_LOAD_FAILED",exports2[43]="EE_WIN_RUN_TIME_ERROR_CHECK",exports2[44]="EE_FAILED_TO_DETERMINE_LARGE_PAGE_SIZE",exports2[45]="EE_FAILED_TO_KILL_ALL_THREADS",exports2[46]="EE_FAILED_TO_CREATE_IO_COMPLETION_PORT",exports2[47]="EE_FAILED_TO_OPEN_DEFAULTS_FILE",exports2[48]="EE_FAILED_TO_HANDLE_D\
EFAULTS_FILE",exports2[49]="EE_WRONG_DIRECTIVE_IN_CONFIG_FILE",exports2[50]="EE_SKIPPING_DIRECTIVE_DUE_TO_MAX_INCLUDE_RECURSION",exports2[51]="EE_INCORRECT_GRP_DEFINITION_IN_CONFIG_FILE",exports2[52]="EE_OPTION_WITHOUT_GRP_IN_CONFIG_FILE",exports2[53]="EE_CONFIG_FILE_PERMISSION_ERROR",exports2[54]="EE_IGNORE_WORLD_WRITABLE_CONFIG_FILE",exports2[55]="EE_USING_DISABLED_OPTION",exports2[56]="EE_USING_DISABLED_SHORT_OPTION",exports2[57]="EE_USING_PASSWORD_ON_CLI_IS_INSECURE",exports2[58]="EE_UNKNOWN\
_SUFFIX_FOR_VARIABLE",exports2[59]="EE_SSL_ERROR_FROM_FILE",exports2[60]="EE_SSL_ERROR",exports2[61]="EE_NET_SEND_ERROR_IN_BOOTSTRAP",exports2[62]="EE_PACKETS_OUT_OF_ORDER",exports2[63]="EE_UNKNOWN_PROTOCOL_OPTION",exports2[64]="EE_FAILED_TO_LOCATE_SERVER_PUBLIC_KEY",exports2[65]="EE_PUBLIC_KEY_NOT_IN_PEM_FORMAT",exports2[66]="EE_DEBUG_INFO",exports2[67]="EE_UNKNOWN_VARIABLE",exports2[68]="EE_UNKNOWN_OPTION",exports2[69]="EE_UNKNOWN_SHORT_OPTION",exports2[70]="EE_OPTION_WITHOUT_ARGUMENT",exports2[71]=
"EE_OPTION_REQUIRES_ARGUMENT",exports2[72]="EE_SHORT_OPTION_REQUIRES_ARGUMENT",exports2[73]="EE_OPTION_IGNORED_DUE_TO_INVALID_VALUE",exports2[74]="EE_OPTION_WITH_EMPTY_VALUE",exports2[75]="EE_FAILED_TO_ASSIGN_MAX_VALUE_TO_OPTION",exports2[76]="EE_INCORRECT_BOOLEAN_VALUE_FOR_OPTION",exports2[77]="EE_FAILED_TO_SET_OPTION_VALUE",exports2[78]="EE_INCORRECT_INT_VALUE_FOR_OPTION",exports2[79]="EE_INCORRECT_UINT_VALUE_FOR_OPTION",exports2[80]="EE_ADJUSTED_SIGNED_VALUE_FOR_OPTION",exports2[81]="EE_ADJUS\
TED_UNSIGNED_VALUE_FOR_OPTION",exports2[82]="EE_ADJUSTED_ULONGLONG_VALUE_FOR_OPTION",exports2[83]="EE_ADJUSTED_DOUBLE_VALUE_FOR_OPTION",exports2[84]="EE_INVALID_DECIMAL_VALUE_FOR_OPTION",exports2[85]="EE_COLLATION_PARSER_ERROR",exports2[86]="EE_FAILED_TO_RESET_BEFORE_PRIMARY_IGNORABLE_CHAR",exports2[87]="EE_FAILED_TO_RESET_BEFORE_TERTIARY_IGNORABLE_CHAR",exports2[88]="EE_SHIFT_CHAR_OUT_OF_RANGE",exports2[89]="EE_RESET_CHAR_OUT_OF_RANGE",exports2[90]="EE_UNKNOWN_LDML_TAG",exports2[91]="EE_FAILED_\
TO_RESET_BEFORE_SECONDARY_IGNORABLE_CHAR",exports2[92]="EE_FAILED_PROCESSING_DIRECTIVE",exports2[93]="EE_PTHREAD_KILL_FAILED",exports2[120]="HA_ERR_KEY_NOT_FOUND",exports2[121]="HA_ERR_FOUND_DUPP_KEY",exports2[122]="HA_ERR_INTERNAL_ERROR",exports2[123]="HA_ERR_RECORD_CHANGED",exports2[124]="HA_ERR_WRONG_INDEX",exports2[125]="HA_ERR_ROLLED_BACK",exports2[126]="HA_ERR_CRASHED",exports2[127]="HA_ERR_WRONG_IN_RECORD",exports2[128]="HA_ERR_OUT_OF_MEM",exports2[130]="HA_ERR_NOT_A_TABLE",exports2[131]=
"HA_ERR_WRONG_COMMAND",exports2[132]="HA_ERR_OLD_FILE",exports2[133]="HA_ERR_NO_ACTIVE_RECORD",exports2[134]="HA_ERR_RECORD_DELETED",exports2[135]="HA_ERR_RECORD_FILE_FULL",exports2[136]="HA_ERR_INDEX_FILE_FULL",exports2[137]="HA_ERR_END_OF_FILE",exports2[138]="HA_ERR_UNSUPPORTED",exports2[139]="HA_ERR_TOO_BIG_ROW",exports2[140]="HA_WRONG_CREATE_OPTION",exports2[141]="HA_ERR_FOUND_DUPP_UNIQUE",exports2[142]="HA_ERR_UNKNOWN_CHARSET",exports2[143]="HA_ERR_WRONG_MRG_TABLE_DEF",exports2[144]="HA_ERR\
_CRASHED_ON_REPAIR",exports2[145]="HA_ERR_CRASHED_ON_USAGE",exports2[146]="HA_ERR_LOCK_WAIT_TIMEOUT",exports2[147]="HA_ERR_LOCK_TABLE_FULL",exports2[148]="HA_ERR_READ_ONLY_TRANSACTION",exports2[149]="HA_ERR_LOCK_DEADLOCK",exports2[150]="HA_ERR_CANNOT_ADD_FOREIGN",exports2[151]="HA_ERR_NO_REFERENCED_ROW",exports2[152]="HA_ERR_ROW_IS_REFERENCED",exports2[153]="HA_ERR_NO_SAVEPOINT",exports2[154]="HA_ERR_NON_UNIQUE_BLOCK_SIZE",exports2[155]="HA_ERR_NO_SUCH_TABLE",exports2[156]="HA_ERR_TABLE_EXIST",exports2[157]=
"HA_ERR_NO_CONNECTION",exports2[158]="HA_ERR_NULL_IN_SPATIAL",exports2[159]="HA_ERR_TABLE_DEF_CHANGED",exports2[160]="HA_ERR_NO_PARTITION_FOUND",exports2[161]="HA_ERR_RBR_LOGGING_FAILED",exports2[162]="HA_ERR_DROP_INDEX_FK",exports2[163]="HA_ERR_FOREIGN_DUPLICATE_KEY",exports2[164]="HA_ERR_TABLE_NEEDS_UPGRADE",exports2[165]="HA_ERR_TABLE_READONLY",exports2[166]="HA_ERR_AUTOINC_READ_FAILED",exports2[167]="HA_ERR_AUTOINC_ERANGE",exports2[168]="HA_ERR_GENERIC",exports2[169]="HA_ERR_RECORD_IS_THE_SA\
ME",exports2[170]="HA_ERR_LOGGING_IMPOSSIBLE",exports2[171]="HA_ERR_CORRUPT_EVENT",exports2[172]="HA_ERR_NEW_FILE",exports2[173]="HA_ERR_ROWS_EVENT_APPLY",exports2[174]="HA_ERR_INITIALIZATION",exports2[175]="HA_ERR_FILE_TOO_SHORT",exports2[176]="HA_ERR_WRONG_CRC",exports2[177]="HA_ERR_TOO_MANY_CONCURRENT_TRXS",exports2[178]="HA_ERR_NOT_IN_LOCK_PARTITIONS",exports2[179]="HA_ERR_INDEX_COL_TOO_LONG",exports2[180]="HA_ERR_INDEX_CORRUPT",exports2[181]="HA_ERR_UNDO_REC_TOO_BIG",exports2[182]="HA_FTS_I\
NVALID_DOCID",exports2[183]="HA_ERR_TABLE_IN_FK_CHECK",exports2[184]="HA_ERR_TABLESPACE_EXISTS",exports2[185]="HA_ERR_TOO_MANY_FIELDS",exports2[186]="HA_ERR_ROW_IN_WRONG_PARTITION",exports2[187]="HA_ERR_INNODB_READ_ONLY",exports2[188]="HA_ERR_FTS_EXCEED_RESULT_CACHE_LIMIT",exports2[189]="HA_ERR_TEMP_FILE_WRITE_FAILURE",exports2[190]="HA_ERR_INNODB_FORCED_RECOVERY",exports2[191]="HA_ERR_FTS_TOO_MANY_WORDS_IN_PHRASE",exports2[192]="HA_ERR_FK_DEPTH_EXCEEDED",exports2[193]="HA_MISSING_CREATE_OPTION",
exports2[194]="HA_ERR_SE_OUT_OF_MEMORY",exports2[195]="HA_ERR_TABLE_CORRUPT",exports2[196]="HA_ERR_QUERY_INTERRUPTED",exports2[197]="HA_ERR_TABLESPACE_MISSING",exports2[198]="HA_ERR_TABLESPACE_IS_NOT_EMPTY",exports2[199]="HA_ERR_WRONG_FILE_NAME",exports2[200]="HA_ERR_NOT_ALLOWED_COMMAND",exports2[201]="HA_ERR_COMPUTE_FAILED",exports2[202]="HA_ERR_ROW_FORMAT_CHANGED",exports2[203]="HA_ERR_NO_WAIT_LOCK",exports2[204]="HA_ERR_DISK_FULL_NOWAIT",exports2[205]="HA_ERR_NO_SESSION_TEMP",exports2[206]="H\
A_ERR_WRONG_TABLE_NAME",exports2[207]="HA_ERR_TOO_LONG_PATH",exports2[208]="HA_ERR_SAMPLING_INIT_FAILED",exports2[209]="HA_ERR_FTS_TOO_MANY_NESTED_EXP",exports2[1e3]="ER_HASHCHK",exports2[1001]="ER_NISAMCHK",exports2[1002]="ER_NO",exports2[1003]="ER_YES",exports2[1004]="ER_CANT_CREATE_FILE",exports2[1005]="ER_CANT_CREATE_TABLE",exports2[1006]="ER_CANT_CREATE_DB",exports2[1007]="ER_DB_CREATE_EXISTS",exports2[1008]="ER_DB_DROP_EXISTS",exports2[1009]="ER_DB_DROP_DELETE",exports2[1010]="ER_DB_DROP_R\
MDIR",exports2[1011]="ER_CANT_DELETE_FILE",exports2[1012]="ER_CANT_FIND_SYSTEM_REC",exports2[1013]="ER_CANT_GET_STAT",exports2[1014]="ER_CANT_GET_WD",exports2[1015]="ER_CANT_LOCK",exports2[1016]="ER_CANT_OPEN_FILE",exports2[1017]="ER_FILE_NOT_FOUND",exports2[1018]="ER_CANT_READ_DIR",exports2[1019]="ER_CANT_SET_WD",exports2[1020]="ER_CHECKREAD",exports2[1021]="ER_DISK_FULL",exports2[1022]="ER_DUP_KEY",exports2[1023]="ER_ERROR_ON_CLOSE",exports2[1024]="ER_ERROR_ON_READ",exports2[1025]="ER_ERROR_ON\
_RENAME",exports2[1026]="ER_ERROR_ON_WRITE",exports2[1027]="ER_FILE_USED",exports2[1028]="ER_FILSORT_ABORT",exports2[1029]="ER_FORM_NOT_FOUND",exports2[1030]="ER_GET_ERRNO",exports2[1031]="ER_ILLEGAL_HA",exports2[1032]="ER_KEY_NOT_FOUND",exports2[1033]="ER_NOT_FORM_FILE",exports2[1034]="ER_NOT_KEYFILE",exports2[1035]="ER_OLD_KEYFILE",exports2[1036]="ER_OPEN_AS_READONLY",exports2[1037]="ER_OUTOFMEMORY",exports2[1038]="ER_OUT_OF_SORTMEMORY",exports2[1039]="ER_UNEXPECTED_EOF",exports2[1040]="ER_CON\
_COUNT_ERROR",exports2[1041]="ER_OUT_OF_RESOURCES",exports2[1042]="ER_BAD_HOST_ERROR",exports2[1043]="ER_HANDSHAKE_ERROR",exports2[1044]="ER_DBACCESS_DENIED_ERROR",exports2[1045]="ER_ACCESS_DENIED_ERROR",exports2[1046]="ER_NO_DB_ERROR",exports2[1047]="ER_UNKNOWN_COM_ERROR",exports2[1048]="ER_BAD_NULL_ERROR",exports2[1049]="ER_BAD_DB_ERROR",exports2[1050]="ER_TABLE_EXISTS_ERROR",exports2[1051]="ER_BAD_TABLE_ERROR",exports2[1052]="ER_NON_UNIQ_ERROR",exports2[1053]="ER_SERVER_SHUTDOWN",exports2[1054]=
"ER_BAD_FIELD_ERROR",exports2[1055]="ER_WRONG_FIELD_WITH_GROUP",exports2[1056]="ER_WRONG_GROUP_FIELD",exports2[1057]="ER_WRONG_SUM_SELECT",exports2[1058]="ER_WRONG_VALUE_COUNT",exports2[1059]="ER_TOO_LONG_IDENT",exports2[1060]="ER_DUP_FIELDNAME",exports2[1061]="ER_DUP_KEYNAME",exports2[1062]="ER_DUP_ENTRY",exports2[1063]="ER_WRONG_FIELD_SPEC",exports2[1064]="ER_PARSE_ERROR",exports2[1065]="ER_EMPTY_QUERY",exports2[1066]="ER_NONUNIQ_TABLE",exports2[1067]="ER_INVALID_DEFAULT",exports2[1068]="ER_MU\
LTIPLE_PRI_KEY",exports2[1069]="ER_TOO_MANY_KEYS",exports2[1070]="ER_TOO_MANY_KEY_PARTS",exports2[1071]="ER_TOO_LONG_KEY",exports2[1072]="ER_KEY_COLUMN_DOES_NOT_EXITS",exports2[1073]="ER_BLOB_USED_AS_KEY",exports2[1074]="ER_TOO_BIG_FIELDLENGTH",exports2[1075]="ER_WRONG_AUTO_KEY",exports2[1076]="ER_READY",exports2[1077]="ER_NORMAL_SHUTDOWN",exports2[1078]="ER_GOT_SIGNAL",exports2[1079]="ER_SHUTDOWN_COMPLETE",exports2[1080]="ER_FORCING_CLOSE",exports2[1081]="ER_IPSOCK_ERROR",exports2[1082]="ER_NO_\
SUCH_INDEX",exports2[1083]="ER_WRONG_FIELD_TERMINATORS",exports2[1084]="ER_BLOBS_AND_NO_TERMINATED",exports2[1085]="ER_TEXTFILE_NOT_READABLE",exports2[1086]="ER_FILE_EXISTS_ERROR",exports2[1087]="ER_LOAD_INFO",exports2[1088]="ER_ALTER_INFO",exports2[1089]="ER_WRONG_SUB_KEY",exports2[1090]="ER_CANT_REMOVE_ALL_FIELDS",exports2[1091]="ER_CANT_DROP_FIELD_OR_KEY",exports2[1092]="ER_INSERT_INFO",exports2[1093]="ER_UPDATE_TABLE_USED",exports2[1094]="ER_NO_SUCH_THREAD",exports2[1095]="ER_KILL_DENIED_ERR\
OR",exports2[1096]="ER_NO_TABLES_USED",exports2[1097]="ER_TOO_BIG_SET",exports2[1098]="ER_NO_UNIQUE_LOGFILE",exports2[1099]="ER_TABLE_NOT_LOCKED_FOR_WRITE",exports2[1100]="ER_TABLE_NOT_LOCKED",exports2[1101]="ER_BLOB_CANT_HAVE_DEFAULT",exports2[1102]="ER_WRONG_DB_NAME",exports2[1103]="ER_WRONG_TABLE_NAME",exports2[1104]="ER_TOO_BIG_SELECT",exports2[1105]="ER_UNKNOWN_ERROR",exports2[1106]="ER_UNKNOWN_PROCEDURE",exports2[1107]="ER_WRONG_PARAMCOUNT_TO_PROCEDURE",exports2[1108]="ER_WRONG_PARAMETERS_\
TO_PROCEDURE",exports2[1109]="ER_UNKNOWN_TABLE",exports2[1110]="ER_FIELD_SPECIFIED_TWICE",exports2[1111]="ER_INVALID_GROUP_FUNC_USE",exports2[1112]="ER_UNSUPPORTED_EXTENSION",exports2[1113]="ER_TABLE_MUST_HAVE_COLUMNS",exports2[1114]="ER_RECORD_FILE_FULL",exports2[1115]="ER_UNKNOWN_CHARACTER_SET",exports2[1116]="ER_TOO_MANY_TABLES",exports2[1117]="ER_TOO_MANY_FIELDS",exports2[1118]="ER_TOO_BIG_ROWSIZE",exports2[1119]="ER_STACK_OVERRUN",exports2[1120]="ER_WRONG_OUTER_JOIN",exports2[1121]="ER_NULL\
_COLUMN_IN_INDEX",exports2[1122]="ER_CANT_FIND_UDF",exports2[1123]="ER_CANT_INITIALIZE_UDF",exports2[1124]="ER_UDF_NO_PATHS",exports2[1125]="ER_UDF_EXISTS",exports2[1126]="ER_CANT_OPEN_LIBRARY",exports2[1127]="ER_CANT_FIND_DL_ENTRY",exports2[1128]="ER_FUNCTION_NOT_DEFINED",exports2[1129]="ER_HOST_IS_BLOCKED",exports2[1130]="ER_HOST_NOT_PRIVILEGED",exports2[1131]="ER_PASSWORD_ANONYMOUS_USER",exports2[1132]="ER_PASSWORD_NOT_ALLOWED",exports2[1133]="ER_PASSWORD_NO_MATCH",exports2[1134]="ER_UPDATE_I\
NFO",exports2[1135]="ER_CANT_CREATE_THREAD",exports2[1136]="ER_WRONG_VALUE_COUNT_ON_ROW",exports2[1137]="ER_CANT_REOPEN_TABLE",exports2[1138]="ER_INVALID_USE_OF_NULL",exports2[1139]="ER_REGEXP_ERROR",exports2[1140]="ER_MIX_OF_GROUP_FUNC_AND_FIELDS",exports2[1141]="ER_NONEXISTING_GRANT",exports2[1142]="ER_TABLEACCESS_DENIED_ERROR",exports2[1143]="ER_COLUMNACCESS_DENIED_ERROR",exports2[1144]="ER_ILLEGAL_GRANT_FOR_TABLE",exports2[1145]="ER_GRANT_WRONG_HOST_OR_USER",exports2[1146]="ER_NO_SUCH_TABLE",
exports2[1147]="ER_NONEXISTING_TABLE_GRANT",exports2[1148]="ER_NOT_ALLOWED_COMMAND",exports2[1149]="ER_SYNTAX_ERROR",exports2[1150]="ER_UNUSED1",exports2[1151]="ER_UNUSED2",exports2[1152]="ER_ABORTING_CONNECTION",exports2[1153]="ER_NET_PACKET_TOO_LARGE",exports2[1154]="ER_NET_READ_ERROR_FROM_PIPE",exports2[1155]="ER_NET_FCNTL_ERROR",exports2[1156]="ER_NET_PACKETS_OUT_OF_ORDER",exports2[1157]="ER_NET_UNCOMPRESS_ERROR",exports2[1158]="ER_NET_READ_ERROR",exports2[1159]="ER_NET_READ_INTERRUPTED",exports2[1160]=
"ER_NET_ERROR_ON_WRITE",exports2[1161]="ER_NET_WRITE_INTERRUPTED",exports2[1162]="ER_TOO_LONG_STRING",exports2[1163]="ER_TABLE_CANT_HANDLE_BLOB",exports2[1164]="ER_TABLE_CANT_HANDLE_AUTO_INCREMENT",exports2[1165]="ER_UNUSED3",exports2[1166]="ER_WRONG_COLUMN_NAME",exports2[1167]="ER_WRONG_KEY_COLUMN",exports2[1168]="ER_WRONG_MRG_TABLE",exports2[1169]="ER_DUP_UNIQUE",exports2[1170]="ER_BLOB_KEY_WITHOUT_LENGTH",exports2[1171]="ER_PRIMARY_CANT_HAVE_NULL",exports2[1172]="ER_TOO_MANY_ROWS",exports2[1173]=
"ER_REQUIRES_PRIMARY_KEY",exports2[1174]="ER_NO_RAID_COMPILED",exports2[1175]="ER_UPDATE_WITHOUT_KEY_IN_SAFE_MODE",exports2[1176]="ER_KEY_DOES_NOT_EXITS",exports2[1177]="ER_CHECK_NO_SUCH_TABLE",exports2[1178]="ER_CHECK_NOT_IMPLEMENTED",exports2[1179]="ER_CANT_DO_THIS_DURING_AN_TRANSACTION",exports2[1180]="ER_ERROR_DURING_COMMIT",exports2[1181]="ER_ERROR_DURING_ROLLBACK",exports2[1182]="ER_ERROR_DURING_FLUSH_LOGS",exports2[1183]="ER_ERROR_DURING_CHECKPOINT",exports2[1184]="ER_NEW_ABORTING_CONNECT\
ION",exports2[1185]="ER_DUMP_NOT_IMPLEMENTED",exports2[1186]="ER_FLUSH_MASTER_BINLOG_CLOSED",exports2[1187]="ER_INDEX_REBUILD",exports2[1188]="ER_SOURCE",exports2[1189]="ER_SOURCE_NET_READ",exports2[1190]="ER_SOURCE_NET_WRITE",exports2[1191]="ER_FT_MATCHING_KEY_NOT_FOUND",exports2[1192]="ER_LOCK_OR_ACTIVE_TRANSACTION",exports2[1193]="ER_UNKNOWN_SYSTEM_VARIABLE",exports2[1194]="ER_CRASHED_ON_USAGE",exports2[1195]="ER_CRASHED_ON_REPAIR",exports2[1196]="ER_WARNING_NOT_COMPLETE_ROLLBACK",exports2[1197]=
"ER_TRANS_CACHE_FULL",exports2[1198]="ER_SLAVE_MUST_STOP",exports2[1199]="ER_REPLICA_NOT_RUNNING",exports2[1200]="ER_BAD_REPLICA",exports2[1201]="ER_CONNECTION_METADATA",exports2[1202]="ER_REPLICA_THREAD",exports2[1203]="ER_TOO_MANY_USER_CONNECTIONS",exports2[1204]="ER_SET_CONSTANTS_ONLY",exports2[1205]="ER_LOCK_WAIT_TIMEOUT",exports2[1206]="ER_LOCK_TABLE_FULL",exports2[1207]="ER_READ_ONLY_TRANSACTION",exports2[1208]="ER_DROP_DB_WITH_READ_LOCK",exports2[1209]="ER_CREATE_DB_WITH_READ_LOCK",exports2[1210]=
"ER_WRONG_ARGUMENTS",exports2[1211]="ER_NO_PERMISSION_TO_CREATE_USER",exports2[1212]="ER_UNION_TABLES_IN_DIFFERENT_DIR",exports2[1213]="ER_LOCK_DEADLOCK",exports2[1214]="ER_TABLE_CANT_HANDLE_FT",exports2[1215]="ER_CANNOT_ADD_FOREIGN",exports2[1216]="ER_NO_REFERENCED_ROW",exports2[1217]="ER_ROW_IS_REFERENCED",exports2[1218]="ER_CONNECT_TO_SOURCE",exports2[1219]="ER_QUERY_ON_MASTER",exports2[1220]="ER_ERROR_WHEN_EXECUTING_COMMAND",exports2[1221]="ER_WRONG_USAGE",exports2[1222]="ER_WRONG_NUMBER_OF_\
COLUMNS_IN_SELECT",exports2[1223]="ER_CANT_UPDATE_WITH_READLOCK",exports2[1224]="ER_MIXING_NOT_ALLOWED",exports2[1225]="ER_DUP_ARGUMENT",exports2[1226]="ER_USER_LIMIT_REACHED",exports2[1227]="ER_SPECIFIC_ACCESS_DENIED_ERROR",exports2[1228]="ER_LOCAL_VARIABLE",exports2[1229]="ER_GLOBAL_VARIABLE",exports2[1230]="ER_NO_DEFAULT",exports2[1231]="ER_WRONG_VALUE_FOR_VAR",exports2[1232]="ER_WRONG_TYPE_FOR_VAR",exports2[1233]="ER_VAR_CANT_BE_READ",exports2[1234]="ER_CANT_USE_OPTION_HERE",exports2[1235]="\
ER_NOT_SUPPORTED_YET",exports2[1236]="ER_SOURCE_FATAL_ERROR_READING_BINLOG",exports2[1237]="ER_REPLICA_IGNORED_TABLE",exports2[1238]="ER_INCORRECT_GLOBAL_LOCAL_VAR",exports2[1239]="ER_WRONG_FK_DEF",exports2[1240]="ER_KEY_REF_DO_NOT_MATCH_TABLE_REF",exports2[1241]="ER_OPERAND_COLUMNS",exports2[1242]="ER_SUBQUERY_NO_1_ROW",exports2[1243]="ER_UNKNOWN_STMT_HANDLER",exports2[1244]="ER_CORRUPT_HELP_DB",exports2[1245]="ER_CYCLIC_REFERENCE",exports2[1246]="ER_AUTO_CONVERT",exports2[1247]="ER_ILLEGAL_REF\
ERENCE",exports2[1248]="ER_DERIVED_MUST_HAVE_ALIAS",exports2[1249]="ER_SELECT_REDUCED",exports2[1250]="ER_TABLENAME_NOT_ALLOWED_HERE",exports2[1251]="ER_NOT_SUPPORTED_AUTH_MODE",exports2[1252]="ER_SPATIAL_CANT_HAVE_NULL",exports2[1253]="ER_COLLATION_CHARSET_MISMATCH",exports2[1254]="ER_SLAVE_WAS_RUNNING",exports2[1255]="ER_SLAVE_WAS_NOT_RUNNING",exports2[1256]="ER_TOO_BIG_FOR_UNCOMPRESS",exports2[1257]="ER_ZLIB_Z_MEM_ERROR",exports2[1258]="ER_ZLIB_Z_BUF_ERROR",exports2[1259]="ER_ZLIB_Z_DATA_ERRO\
R",exports2[1260]="ER_CUT_VALUE_GROUP_CONCAT",exports2[1261]="ER_WARN_TOO_FEW_RECORDS",exports2[1262]="ER_WARN_TOO_MANY_RECORDS",exports2[1263]="ER_WARN_NULL_TO_NOTNULL",exports2[1264]="ER_WARN_DATA_OUT_OF_RANGE",exports2[1265]="WARN_DATA_TRUNCATED",exports2[1266]="ER_WARN_USING_OTHER_HANDLER",exports2[1267]="ER_CANT_AGGREGATE_2COLLATIONS",exports2[1268]="ER_DROP_USER",exports2[1269]="ER_REVOKE_GRANTS",exports2[1270]="ER_CANT_AGGREGATE_3COLLATIONS",exports2[1271]="ER_CANT_AGGREGATE_NCOLLATIONS",
exports2[1272]="ER_VARIABLE_IS_NOT_STRUCT",exports2[1273]="ER_UNKNOWN_COLLATION",exports2[1274]="ER_REPLICA_IGNORED_SSL_PARAMS",exports2[1275]="ER_SERVER_IS_IN_SECURE_AUTH_MODE",exports2[1276]="ER_WARN_FIELD_RESOLVED",exports2[1277]="ER_BAD_REPLICA_UNTIL_COND",exports2[1278]="ER_MISSING_SKIP_REPLICA",exports2[1279]="ER_UNTIL_COND_IGNORED",exports2[1280]="ER_WRONG_NAME_FOR_INDEX",exports2[1281]="ER_WRONG_NAME_FOR_CATALOG",exports2[1282]="ER_WARN_QC_RESIZE",exports2[1283]="ER_BAD_FT_COLUMN",exports2[1284]=
"ER_UNKNOWN_KEY_CACHE",exports2[1285]="ER_WARN_HOSTNAME_WONT_WORK",exports2[1286]="ER_UNKNOWN_STORAGE_ENGINE",exports2[1287]="ER_WARN_DEPRECATED_SYNTAX",exports2[1288]="ER_NON_UPDATABLE_TABLE",exports2[1289]="ER_FEATURE_DISABLED",exports2[1290]="ER_OPTION_PREVENTS_STATEMENT",exports2[1291]="ER_DUPLICATED_VALUE_IN_TYPE",exports2[1292]="ER_TRUNCATED_WRONG_VALUE",exports2[1293]="ER_TOO_MUCH_AUTO_TIMESTAMP_COLS",exports2[1294]="ER_INVALID_ON_UPDATE",exports2[1295]="ER_UNSUPPORTED_PS",exports2[1296]=
"ER_GET_ERRMSG",exports2[1297]="ER_GET_TEMPORARY_ERRMSG",exports2[1298]="ER_UNKNOWN_TIME_ZONE",exports2[1299]="ER_WARN_INVALID_TIMESTAMP",exports2[1300]="ER_INVALID_CHARACTER_STRING",exports2[1301]="ER_WARN_ALLOWED_PACKET_OVERFLOWED",exports2[1302]="ER_CONFLICTING_DECLARATIONS",exports2[1303]="ER_SP_NO_RECURSIVE_CREATE",exports2[1304]="ER_SP_ALREADY_EXISTS",exports2[1305]="ER_SP_DOES_NOT_EXIST",exports2[1306]="ER_SP_DROP_FAILED",exports2[1307]="ER_SP_STORE_FAILED",exports2[1308]="ER_SP_LILABEL_M\
ISMATCH",exports2[1309]="ER_SP_LABEL_REDEFINE",exports2[1310]="ER_SP_LABEL_MISMATCH",exports2[1311]="ER_SP_UNINIT_VAR",exports2[1312]="ER_SP_BADSELECT",exports2[1313]="ER_SP_BADRETURN",exports2[1314]="ER_SP_BADSTATEMENT",exports2[1315]="ER_UPDATE_LOG_DEPRECATED_IGNORED",exports2[1316]="ER_UPDATE_LOG_DEPRECATED_TRANSLATED",exports2[1317]="ER_QUERY_INTERRUPTED",exports2[1318]="ER_SP_WRONG_NO_OF_ARGS",exports2[1319]="ER_SP_COND_MISMATCH",exports2[1320]="ER_SP_NORETURN",exports2[1321]="ER_SP_NORETUR\
NEND",exports2[1322]="ER_SP_BAD_CURSOR_QUERY",exports2[1323]="ER_SP_BAD_CURSOR_SELECT",exports2[1324]="ER_SP_CURSOR_MISMATCH",exports2[1325]="ER_SP_CURSOR_ALREADY_OPEN",exports2[1326]="ER_SP_CURSOR_NOT_OPEN",exports2[1327]="ER_SP_UNDECLARED_VAR",exports2[1328]="ER_SP_WRONG_NO_OF_FETCH_ARGS",exports2[1329]="ER_SP_FETCH_NO_DATA",exports2[1330]="ER_SP_DUP_PARAM",exports2[1331]="ER_SP_DUP_VAR",exports2[1332]="ER_SP_DUP_COND",exports2[1333]="ER_SP_DUP_CURS",exports2[1334]="ER_SP_CANT_ALTER",exports2[1335]=
"ER_SP_SUBSELECT_NYI",exports2[1336]="ER_STMT_NOT_ALLOWED_IN_SF_OR_TRG",exports2[1337]="ER_SP_VARCOND_AFTER_CURSHNDLR",exports2[1338]="ER_SP_CURSOR_AFTER_HANDLER",exports2[1339]="ER_SP_CASE_NOT_FOUND",exports2[1340]="ER_FPARSER_TOO_BIG_FILE",exports2[1341]="ER_FPARSER_BAD_HEADER",exports2[1342]="ER_FPARSER_EOF_IN_COMMENT",exports2[1343]="ER_FPARSER_ERROR_IN_PARAMETER",exports2[1344]="ER_FPARSER_EOF_IN_UNKNOWN_PARAMETER",exports2[1345]="ER_VIEW_NO_EXPLAIN",exports2[1346]="ER_FRM_UNKNOWN_TYPE",exports2[1347]=
"ER_WRONG_OBJECT",exports2[1348]="ER_NONUPDATEABLE_COLUMN",exports2[1349]="ER_VIEW_SELECT_DERIVED",exports2[1350]="ER_VIEW_SELECT_CLAUSE",exports2[1351]="ER_VIEW_SELECT_VARIABLE",exports2[1352]="ER_VIEW_SELECT_TMPTABLE",exports2[1353]="ER_VIEW_WRONG_LIST",exports2[1354]="ER_WARN_VIEW_MERGE",exports2[1355]="ER_WARN_VIEW_WITHOUT_KEY",exports2[1356]="ER_VIEW_INVALID",exports2[1357]="ER_SP_NO_DROP_SP",exports2[1358]="ER_SP_GOTO_IN_HNDLR",exports2[1359]="ER_TRG_ALREADY_EXISTS",exports2[1360]="ER_TRG_\
DOES_NOT_EXIST",exports2[1361]="ER_TRG_ON_VIEW_OR_TEMP_TABLE",exports2[1362]="ER_TRG_CANT_CHANGE_ROW",exports2[1363]="ER_TRG_NO_SUCH_ROW_IN_TRG",exports2[1364]="ER_NO_DEFAULT_FOR_FIELD",exports2[1365]="ER_DIVISION_BY_ZERO",exports2[1366]="ER_TRUNCATED_WRONG_VALUE_FOR_FIELD",exports2[1367]="ER_ILLEGAL_VALUE_FOR_TYPE",exports2[1368]="ER_VIEW_NONUPD_CHECK",exports2[1369]="ER_VIEW_CHECK_FAILED",exports2[1370]="ER_PROCACCESS_DENIED_ERROR",exports2[1371]="ER_RELAY_LOG_FAIL",exports2[1372]="ER_PASSWD_L\
ENGTH",exports2[1373]="ER_UNKNOWN_TARGET_BINLOG",exports2[1374]="ER_IO_ERR_LOG_INDEX_READ",exports2[1375]="ER_BINLOG_PURGE_PROHIBITED",exports2[1376]="ER_FSEEK_FAIL",exports2[1377]="ER_BINLOG_PURGE_FATAL_ERR",exports2[1378]="ER_LOG_IN_USE",exports2[1379]="ER_LOG_PURGE_UNKNOWN_ERR",exports2[1380]="ER_RELAY_LOG_INIT",exports2[1381]="ER_NO_BINARY_LOGGING",exports2[1382]="ER_RESERVED_SYNTAX",exports2[1383]="ER_WSAS_FAILED",exports2[1384]="ER_DIFF_GROUPS_PROC",exports2[1385]="ER_NO_GROUP_FOR_PROC",exports2[1386]=
"ER_ORDER_WITH_PROC",exports2[1387]="ER_LOGGING_PROHIBIT_CHANGING_OF",exports2[1388]="ER_NO_FILE_MAPPING",exports2[1389]="ER_WRONG_MAGIC",exports2[1390]="ER_PS_MANY_PARAM",exports2[1391]="ER_KEY_PART_0",exports2[1392]="ER_VIEW_CHECKSUM",exports2[1393]="ER_VIEW_MULTIUPDATE",exports2[1394]="ER_VIEW_NO_INSERT_FIELD_LIST",exports2[1395]="ER_VIEW_DELETE_MERGE_VIEW",exports2[1396]="ER_CANNOT_USER",exports2[1397]="ER_XAER_NOTA",exports2[1398]="ER_XAER_INVAL",exports2[1399]="ER_XAER_RMFAIL",exports2[1400]=
"ER_XAER_OUTSIDE",exports2[1401]="ER_XAER_RMERR",exports2[1402]="ER_XA_RBROLLBACK",exports2[1403]="ER_NONEXISTING_PROC_GRANT",exports2[1404]="ER_PROC_AUTO_GRANT_FAIL",exports2[1405]="ER_PROC_AUTO_REVOKE_FAIL",exports2[1406]="ER_DATA_TOO_LONG",exports2[1407]="ER_SP_BAD_SQLSTATE",exports2[1408]="ER_STARTUP",exports2[1409]="ER_LOAD_FROM_FIXED_SIZE_ROWS_TO_VAR",exports2[1410]="ER_CANT_CREATE_USER_WITH_GRANT",exports2[1411]="ER_WRONG_VALUE_FOR_TYPE",exports2[1412]="ER_TABLE_DEF_CHANGED",exports2[1413]=
"ER_SP_DUP_HANDLER",exports2[1414]="ER_SP_NOT_VAR_ARG",exports2[1415]="ER_SP_NO_RETSET",exports2[1416]="ER_CANT_CREATE_GEOMETRY_OBJECT",exports2[1417]="ER_FAILED_ROUTINE_BREAK_BINLOG",exports2[1418]="ER_BINLOG_UNSAFE_ROUTINE",exports2[1419]="ER_BINLOG_CREATE_ROUTINE_NEED_SUPER",exports2[1420]="ER_EXEC_STMT_WITH_OPEN_CURSOR",exports2[1421]="ER_STMT_HAS_NO_OPEN_CURSOR",exports2[1422]="ER_COMMIT_NOT_ALLOWED_IN_SF_OR_TRG",exports2[1423]="ER_NO_DEFAULT_FOR_VIEW_FIELD",exports2[1424]="ER_SP_NO_RECURSI\
ON",exports2[1425]="ER_TOO_BIG_SCALE",exports2[1426]="ER_TOO_BIG_PRECISION",exports2[1427]="ER_M_BIGGER_THAN_D",exports2[1428]="ER_WRONG_LOCK_OF_SYSTEM_TABLE",exports2[1429]="ER_CONNECT_TO_FOREIGN_DATA_SOURCE",exports2[1430]="ER_QUERY_ON_FOREIGN_DATA_SOURCE",exports2[1431]="ER_FOREIGN_DATA_SOURCE_DOESNT_EXIST",exports2[1432]="ER_FOREIGN_DATA_STRING_INVALID_CANT_CREATE",exports2[1433]="ER_FOREIGN_DATA_STRING_INVALID",exports2[1434]="ER_CANT_CREATE_FEDERATED_TABLE",exports2[1435]="ER_TRG_IN_WRONG_\
SCHEMA",exports2[1436]="ER_STACK_OVERRUN_NEED_MORE",exports2[1437]="ER_TOO_LONG_BODY",exports2[1438]="ER_WARN_CANT_DROP_DEFAULT_KEYCACHE",exports2[1439]="ER_TOO_BIG_DISPLAYWIDTH",exports2[1440]="ER_XAER_DUPID",exports2[1441]="ER_DATETIME_FUNCTION_OVERFLOW",exports2[1442]="ER_CANT_UPDATE_USED_TABLE_IN_SF_OR_TRG",exports2[1443]="ER_VIEW_PREVENT_UPDATE",exports2[1444]="ER_PS_NO_RECURSION",exports2[1445]="ER_SP_CANT_SET_AUTOCOMMIT",exports2[1446]="ER_MALFORMED_DEFINER",exports2[1447]="ER_VIEW_FRM_NO\
_USER",exports2[1448]="ER_VIEW_OTHER_USER",exports2[1449]="ER_NO_SUCH_USER",exports2[1450]="ER_FORBID_SCHEMA_CHANGE",exports2[1451]="ER_ROW_IS_REFERENCED_2",exports2[1452]="ER_NO_REFERENCED_ROW_2",exports2[1453]="ER_SP_BAD_VAR_SHADOW",exports2[1454]="ER_TRG_NO_DEFINER",exports2[1455]="ER_OLD_FILE_FORMAT",exports2[1456]="ER_SP_RECURSION_LIMIT",exports2[1457]="ER_SP_PROC_TABLE_CORRUPT",exports2[1458]="ER_SP_WRONG_NAME",exports2[1459]="ER_TABLE_NEEDS_UPGRADE",exports2[1460]="ER_SP_NO_AGGREGATE",exports2[1461]=
"ER_MAX_PREPARED_STMT_COUNT_REACHED",exports2[1462]="ER_VIEW_RECURSIVE",exports2[1463]="ER_NON_GROUPING_FIELD_USED",exports2[1464]="ER_TABLE_CANT_HANDLE_SPKEYS",exports2[1465]="ER_NO_TRIGGERS_ON_SYSTEM_SCHEMA",exports2[1466]="ER_REMOVED_SPACES",exports2[1467]="ER_AUTOINC_READ_FAILED",exports2[1468]="ER_USERNAME",exports2[1469]="ER_HOSTNAME",exports2[1470]="ER_WRONG_STRING_LENGTH",exports2[1471]="ER_NON_INSERTABLE_TABLE",exports2[1472]="ER_ADMIN_WRONG_MRG_TABLE",exports2[1473]="ER_TOO_HIGH_LEVEL_\
OF_NESTING_FOR_SELECT",exports2[1474]="ER_NAME_BECOMES_EMPTY",exports2[1475]="ER_AMBIGUOUS_FIELD_TERM",exports2[1476]="ER_FOREIGN_SERVER_EXISTS",exports2[1477]="ER_FOREIGN_SERVER_DOESNT_EXIST",exports2[1478]="ER_ILLEGAL_HA_CREATE_OPTION",exports2[1479]="ER_PARTITION_REQUIRES_VALUES_ERROR",exports2[1480]="ER_PARTITION_WRONG_VALUES_ERROR",exports2[1481]="ER_PARTITION_MAXVALUE_ERROR",exports2[1482]="ER_PARTITION_SUBPARTITION_ERROR",exports2[1483]="ER_PARTITION_SUBPART_MIX_ERROR",exports2[1484]="ER_\
PARTITION_WRONG_NO_PART_ERROR",exports2[1485]="ER_PARTITION_WRONG_NO_SUBPART_ERROR",exports2[1486]="ER_WRONG_EXPR_IN_PARTITION_FUNC_ERROR",exports2[1487]="ER_NO_CONST_EXPR_IN_RANGE_OR_LIST_ERROR",exports2[1488]="ER_FIELD_NOT_FOUND_PART_ERROR",exports2[1489]="ER_LIST_OF_FIELDS_ONLY_IN_HASH_ERROR",exports2[1490]="ER_INCONSISTENT_PARTITION_INFO_ERROR",exports2[1491]="ER_PARTITION_FUNC_NOT_ALLOWED_ERROR",exports2[1492]="ER_PARTITIONS_MUST_BE_DEFINED_ERROR",exports2[1493]="ER_RANGE_NOT_INCREASING_ERR\
OR",exports2[1494]="ER_INCONSISTENT_TYPE_OF_FUNCTIONS_ERROR",exports2[1495]="ER_MULTIPLE_DEF_CONST_IN_LIST_PART_ERROR",exports2[1496]="ER_PARTITION_ENTRY_ERROR",exports2[1497]="ER_MIX_HANDLER_ERROR",exports2[1498]="ER_PARTITION_NOT_DEFINED_ERROR",exports2[1499]="ER_TOO_MANY_PARTITIONS_ERROR",exports2[1500]="ER_SUBPARTITION_ERROR",exports2[1501]="ER_CANT_CREATE_HANDLER_FILE",exports2[1502]="ER_BLOB_FIELD_IN_PART_FUNC_ERROR",exports2[1503]="ER_UNIQUE_KEY_NEED_ALL_FIELDS_IN_PF",exports2[1504]="ER_N\
O_PARTS_ERROR",exports2[1505]="ER_PARTITION_MGMT_ON_NONPARTITIONED",exports2[1506]="ER_FOREIGN_KEY_ON_PARTITIONED",exports2[1507]="ER_DROP_PARTITION_NON_EXISTENT",exports2[1508]="ER_DROP_LAST_PARTITION",exports2[1509]="ER_COALESCE_ONLY_ON_HASH_PARTITION",exports2[1510]="ER_REORG_HASH_ONLY_ON_SAME_NO",exports2[1511]="ER_REORG_NO_PARAM_ERROR",exports2[1512]="ER_ONLY_ON_RANGE_LIST_PARTITION",exports2[1513]="ER_ADD_PARTITION_SUBPART_ERROR",exports2[1514]="ER_ADD_PARTITION_NO_NEW_PARTITION",exports2[1515]=
"ER_COALESCE_PARTITION_NO_PARTITION",exports2[1516]="ER_REORG_PARTITION_NOT_EXIST",exports2[1517]="ER_SAME_NAME_PARTITION",exports2[1518]="ER_NO_BINLOG_ERROR",exports2[1519]="ER_CONSECUTIVE_REORG_PARTITIONS",exports2[1520]="ER_REORG_OUTSIDE_RANGE",exports2[1521]="ER_PARTITION_FUNCTION_FAILURE",exports2[1522]="ER_PART_STATE_ERROR",exports2[1523]="ER_LIMITED_PART_RANGE",exports2[1524]="ER_PLUGIN_IS_NOT_LOADED",exports2[1525]="ER_WRONG_VALUE",exports2[1526]="ER_NO_PARTITION_FOR_GIVEN_VALUE",exports2[1527]=
"ER_FILEGROUP_OPTION_ONLY_ONCE",exports2[1528]="ER_CREATE_FILEGROUP_FAILED",exports2[1529]="ER_DROP_FILEGROUP_FAILED",exports2[1530]="ER_TABLESPACE_AUTO_EXTEND_ERROR",exports2[1531]="ER_WRONG_SIZE_NUMBER",exports2[1532]="ER_SIZE_OVERFLOW_ERROR",exports2[1533]="ER_ALTER_FILEGROUP_FAILED",exports2[1534]="ER_BINLOG_ROW_LOGGING_FAILED",exports2[1535]="ER_BINLOG_ROW_WRONG_TABLE_DEF",exports2[1536]="ER_BINLOG_ROW_RBR_TO_SBR",exports2[1537]="ER_EVENT_ALREADY_EXISTS",exports2[1538]="ER_EVENT_STORE_FAILE\
D",exports2[1539]="ER_EVENT_DOES_NOT_EXIST",exports2[1540]="ER_EVENT_CANT_ALTER",exports2[1541]="ER_EVENT_DROP_FAILED",exports2[1542]="ER_EVENT_INTERVAL_NOT_POSITIVE_OR_TOO_BIG",exports2[1543]="ER_EVENT_ENDS_BEFORE_STARTS",exports2[1544]="ER_EVENT_EXEC_TIME_IN_THE_PAST",exports2[1545]="ER_EVENT_OPEN_TABLE_FAILED",exports2[1546]="ER_EVENT_NEITHER_M_EXPR_NOR_M_AT",exports2[1547]="ER_COL_COUNT_DOESNT_MATCH_CORRUPTED",exports2[1548]="ER_CANNOT_LOAD_FROM_TABLE",exports2[1549]="ER_EVENT_CANNOT_DELETE",
exports2[1550]="ER_EVENT_COMPILE_ERROR",exports2[1551]="ER_EVENT_SAME_NAME",exports2[1552]="ER_EVENT_DATA_TOO_LONG",exports2[1553]="ER_DROP_INDEX_FK",exports2[1554]="ER_WARN_DEPRECATED_SYNTAX_WITH_VER",exports2[1555]="ER_CANT_WRITE_LOCK_LOG_TABLE",exports2[1556]="ER_CANT_LOCK_LOG_TABLE",exports2[1557]="ER_FOREIGN_DUPLICATE_KEY",exports2[1558]="ER_COL_COUNT_DOESNT_MATCH_PLEASE_UPDATE",exports2[1559]="ER_TEMP_TABLE_PREVENTS_SWITCH_OUT_OF_RBR",exports2[1560]="ER_STORED_FUNCTION_PREVENTS_SWITCH_BINL\
OG_FORMAT",exports2[1561]="ER_NDB_CANT_SWITCH_BINLOG_FORMAT",exports2[1562]="ER_PARTITION_NO_TEMPORARY",exports2[1563]="ER_PARTITION_CONST_DOMAIN_ERROR",exports2[1564]="ER_PARTITION_FUNCTION_IS_NOT_ALLOWED",exports2[1565]="ER_DDL_LOG_ERROR",exports2[1566]="ER_NULL_IN_VALUES_LESS_THAN",exports2[1567]="ER_WRONG_PARTITION_NAME",exports2[1568]="ER_CANT_CHANGE_TX_CHARACTERISTICS",exports2[1569]="ER_DUP_ENTRY_AUTOINCREMENT_CASE",exports2[1570]="ER_EVENT_MODIFY_QUEUE_ERROR",exports2[1571]="ER_EVENT_SET\
_VAR_ERROR",exports2[1572]="ER_PARTITION_MERGE_ERROR",exports2[1573]="ER_CANT_ACTIVATE_LOG",exports2[1574]="ER_RBR_NOT_AVAILABLE",exports2[1575]="ER_BASE64_DECODE_ERROR",exports2[1576]="ER_EVENT_RECURSION_FORBIDDEN",exports2[1577]="ER_EVENTS_DB_ERROR",exports2[1578]="ER_ONLY_INTEGERS_ALLOWED",exports2[1579]="ER_UNSUPORTED_LOG_ENGINE",exports2[1580]="ER_BAD_LOG_STATEMENT",exports2[1581]="ER_CANT_RENAME_LOG_TABLE",exports2[1582]="ER_WRONG_PARAMCOUNT_TO_NATIVE_FCT",exports2[1583]="ER_WRONG_PARAMETE\
RS_TO_NATIVE_FCT",exports2[1584]="ER_WRONG_PARAMETERS_TO_STORED_FCT",exports2[1585]="ER_NATIVE_FCT_NAME_COLLISION",exports2[1586]="ER_DUP_ENTRY_WITH_KEY_NAME",exports2[1587]="ER_BINLOG_PURGE_EMFILE",exports2[1588]="ER_EVENT_CANNOT_CREATE_IN_THE_PAST",exports2[1589]="ER_EVENT_CANNOT_ALTER_IN_THE_PAST",exports2[1590]="ER_SLAVE_INCIDENT",exports2[1591]="ER_NO_PARTITION_FOR_GIVEN_VALUE_SILENT",exports2[1592]="ER_BINLOG_UNSAFE_STATEMENT",exports2[1593]="ER_BINLOG_FATAL_ERROR",exports2[1594]="ER_SLAVE\
_RELAY_LOG_READ_FAILURE",exports2[1595]="ER_SLAVE_RELAY_LOG_WRITE_FAILURE",exports2[1596]="ER_SLAVE_CREATE_EVENT_FAILURE",exports2[1597]="ER_SLAVE_MASTER_COM_FAILURE",exports2[1598]="ER_BINLOG_LOGGING_IMPOSSIBLE",exports2[1599]="ER_VIEW_NO_CREATION_CTX",exports2[1600]="ER_VIEW_INVALID_CREATION_CTX",exports2[1601]="ER_SR_INVALID_CREATION_CTX",exports2[1602]="ER_TRG_CORRUPTED_FILE",exports2[1603]="ER_TRG_NO_CREATION_CTX",exports2[1604]="ER_TRG_INVALID_CREATION_CTX",exports2[1605]="ER_EVENT_INVALID\
_CREATION_CTX",exports2[1606]="ER_TRG_CANT_OPEN_TABLE",exports2[1607]="ER_CANT_CREATE_SROUTINE",exports2[1608]="ER_NEVER_USED",exports2[1609]="ER_NO_FORMAT_DESCRIPTION_EVENT_BEFORE_BINLOG_STATEMENT",exports2[1610]="ER_REPLICA_CORRUPT_EVENT",exports2[1611]="ER_LOAD_DATA_INVALID_COLUMN",exports2[1612]="ER_LOG_PURGE_NO_FILE",exports2[1613]="ER_XA_RBTIMEOUT",exports2[1614]="ER_XA_RBDEADLOCK",exports2[1615]="ER_NEED_REPREPARE",exports2[1616]="ER_DELAYED_NOT_SUPPORTED",exports2[1617]="WARN_NO_CONNECTI\
ON_METADATA",exports2[1618]="WARN_OPTION_IGNORED",exports2[1619]="ER_PLUGIN_DELETE_BUILTIN",exports2[1620]="WARN_PLUGIN_BUSY",exports2[1621]="ER_VARIABLE_IS_READONLY",exports2[1622]="ER_WARN_ENGINE_TRANSACTION_ROLLBACK",exports2[1623]="ER_SLAVE_HEARTBEAT_FAILURE",exports2[1624]="ER_REPLICA_HEARTBEAT_VALUE_OUT_OF_RANGE",exports2[1625]="ER_NDB_REPLICATION_SCHEMA_ERROR",exports2[1626]="ER_CONFLICT_FN_PARSE_ERROR",exports2[1627]="ER_EXCEPTIONS_WRITE_ERROR",exports2[1628]="ER_TOO_LONG_TABLE_COMMENT",
exports2[1629]="ER_TOO_LONG_FIELD_COMMENT",exports2[1630]="ER_FUNC_INEXISTENT_NAME_COLLISION",exports2[1631]="ER_DATABASE_NAME",exports2[1632]="ER_TABLE_NAME",exports2[1633]="ER_PARTITION_NAME",exports2[1634]="ER_SUBPARTITION_NAME",exports2[1635]="ER_TEMPORARY_NAME",exports2[1636]="ER_RENAMED_NAME",exports2[1637]="ER_TOO_MANY_CONCURRENT_TRXS",exports2[1638]="WARN_NON_ASCII_SEPARATOR_NOT_IMPLEMENTED",exports2[1639]="ER_DEBUG_SYNC_TIMEOUT",exports2[1640]="ER_DEBUG_SYNC_HIT_LIMIT",exports2[1641]="E\
R_DUP_SIGNAL_SET",exports2[1642]="ER_SIGNAL_WARN",exports2[1643]="ER_SIGNAL_NOT_FOUND",exports2[1644]="ER_SIGNAL_EXCEPTION",exports2[1645]="ER_RESIGNAL_WITHOUT_ACTIVE_HANDLER",exports2[1646]="ER_SIGNAL_BAD_CONDITION_TYPE",exports2[1647]="WARN_COND_ITEM_TRUNCATED",exports2[1648]="ER_COND_ITEM_TOO_LONG",exports2[1649]="ER_UNKNOWN_LOCALE",exports2[1650]="ER_REPLICA_IGNORE_SERVER_IDS",exports2[1651]="ER_QUERY_CACHE_DISABLED",exports2[1652]="ER_SAME_NAME_PARTITION_FIELD",exports2[1653]="ER_PARTITION_\
COLUMN_LIST_ERROR",exports2[1654]="ER_WRONG_TYPE_COLUMN_VALUE_ERROR",exports2[1655]="ER_TOO_MANY_PARTITION_FUNC_FIELDS_ERROR",exports2[1656]="ER_MAXVALUE_IN_VALUES_IN",exports2[1657]="ER_TOO_MANY_VALUES_ERROR",exports2[1658]="ER_ROW_SINGLE_PARTITION_FIELD_ERROR",exports2[1659]="ER_FIELD_TYPE_NOT_ALLOWED_AS_PARTITION_FIELD",exports2[1660]="ER_PARTITION_FIELDS_TOO_LONG",exports2[1661]="ER_BINLOG_ROW_ENGINE_AND_STMT_ENGINE",exports2[1662]="ER_BINLOG_ROW_MODE_AND_STMT_ENGINE",exports2[1663]="ER_BINL\
OG_UNSAFE_AND_STMT_ENGINE",exports2[1664]="ER_BINLOG_ROW_INJECTION_AND_STMT_ENGINE",exports2[1665]="ER_BINLOG_STMT_MODE_AND_ROW_ENGINE",exports2[1666]="ER_BINLOG_ROW_INJECTION_AND_STMT_MODE",exports2[1667]="ER_BINLOG_MULTIPLE_ENGINES_AND_SELF_LOGGING_ENGINE",exports2[1668]="ER_BINLOG_UNSAFE_LIMIT",exports2[1669]="ER_UNUSED4",exports2[1670]="ER_BINLOG_UNSAFE_SYSTEM_TABLE",exports2[1671]="ER_BINLOG_UNSAFE_AUTOINC_COLUMNS",exports2[1672]="ER_BINLOG_UNSAFE_UDF",exports2[1673]="ER_BINLOG_UNSAFE_SYSTE\
M_VARIABLE",exports2[1674]="ER_BINLOG_UNSAFE_SYSTEM_FUNCTION",exports2[1675]="ER_BINLOG_UNSAFE_NONTRANS_AFTER_TRANS",exports2[1676]="ER_MESSAGE_AND_STATEMENT",exports2[1677]="ER_SLAVE_CONVERSION_FAILED",exports2[1678]="ER_REPLICA_CANT_CREATE_CONVERSION",exports2[1679]="ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_BINLOG_FORMAT",exports2[1680]="ER_PATH_LENGTH",exports2[1681]="ER_WARN_DEPRECATED_SYNTAX_NO_REPLACEMENT",exports2[1682]="ER_WRONG_NATIVE_TABLE_STRUCTURE",exports2[1683]="ER_WRONG_PERFSCHEMA_US\
AGE",exports2[1684]="ER_WARN_I_S_SKIPPED_TABLE",exports2[1685]="ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_BINLOG_DIRECT",exports2[1686]="ER_STORED_FUNCTION_PREVENTS_SWITCH_BINLOG_DIRECT",exports2[1687]="ER_SPATIAL_MUST_HAVE_GEOM_COL",exports2[1688]="ER_TOO_LONG_INDEX_COMMENT",exports2[1689]="ER_LOCK_ABORTED",exports2[1690]="ER_DATA_OUT_OF_RANGE",exports2[1691]="ER_WRONG_SPVAR_TYPE_IN_LIMIT",exports2[1692]="ER_BINLOG_UNSAFE_MULTIPLE_ENGINES_AND_SELF_LOGGING_ENGINE",exports2[1693]="ER_BINLOG_UNSAFE_MI\
XED_STATEMENT",exports2[1694]="ER_INSIDE_TRANSACTION_PREVENTS_SWITCH_SQL_LOG_BIN",exports2[1695]="ER_STORED_FUNCTION_PREVENTS_SWITCH_SQL_LOG_BIN",exports2[1696]="ER_FAILED_READ_FROM_PAR_FILE",exports2[1697]="ER_VALUES_IS_NOT_INT_TYPE_ERROR",exports2[1698]="ER_ACCESS_DENIED_NO_PASSWORD_ERROR",exports2[1699]="ER_SET_PASSWORD_AUTH_PLUGIN",exports2[1700]="ER_GRANT_PLUGIN_USER_EXISTS",exports2[1701]="ER_TRUNCATE_ILLEGAL_FK",exports2[1702]="ER_PLUGIN_IS_PERMANENT",exports2[1703]="ER_REPLICA_HEARTBEAT_\
VALUE_OUT_OF_RANGE_MIN",exports2[1704]="ER_REPLICA_HEARTBEAT_VALUE_OUT_OF_RANGE_MAX",exports2[1705]="ER_STMT_CACHE_FULL",exports2[1706]="ER_MULTI_UPDATE_KEY_CONFLICT",exports2[1707]="ER_TABLE_NEEDS_REBUILD",exports2[1708]="WARN_OPTION_BELOW_LIMIT",exports2[1709]="ER_INDEX_COLUMN_TOO_LONG",exports2[1710]="ER_ERROR_IN_TRIGGER_BODY",exports2[1711]="ER_ERROR_IN_UNKNOWN_TRIGGER_BODY",exports2[1712]="ER_INDEX_CORRUPT",exports2[1713]="ER_UNDO_RECORD_TOO_BIG",exports2[1714]="ER_BINLOG_UNSAFE_INSERT_IGNO\
RE_SELECT",exports2[1715]="ER_BINLOG_UNSAFE_INSERT_SELECT_UPDATE",exports2[1716]="ER_BINLOG_UNSAFE_REPLACE_SELECT",exports2[1717]="ER_BINLOG_UNSAFE_CREATE_IGNORE_SELECT",exports2[1718]="ER_BINLOG_UNSAFE_CREATE_REPLACE_SELECT",exports2[1719]="ER_BINLOG_UNSAFE_UPDATE_IGNORE",exports2[1720]="ER_PLUGIN_NO_UNINSTALL",exports2[1721]="ER_PLUGIN_NO_INSTALL",exports2[1722]="ER_BINLOG_UNSAFE_WRITE_AUTOINC_SELECT",exports2[1723]="ER_BINLOG_UNSAFE_CREATE_SELECT_AUTOINC",exports2[1724]="ER_BINLOG_UNSAFE_INSE\
RT_TWO_KEYS",exports2[1725]="ER_TABLE_IN_FK_CHECK",exports2[1726]="ER_UNSUPPORTED_ENGINE",exports2[1727]="ER_BINLOG_UNSAFE_AUTOINC_NOT_FIRST",exports2[1728]="ER_CANNOT_LOAD_FROM_TABLE_V2",exports2[1729]="ER_SOURCE_DELAY_VALUE_OUT_OF_RANGE",exports2[1730]="ER_ONLY_FD_AND_RBR_EVENTS_ALLOWED_IN_BINLOG_STATEMENT",exports2[1731]="ER_PARTITION_EXCHANGE_DIFFERENT_OPTION",exports2[1732]="ER_PARTITION_EXCHANGE_PART_TABLE",exports2[1733]="ER_PARTITION_EXCHANGE_TEMP_TABLE",exports2[1734]="ER_PARTITION_INST\
EAD_OF_SUBPARTITION",exports2[1735]="ER_UNKNOWN_PARTITION",exports2[1736]="ER_TABLES_DIFFERENT_METADATA",exports2[1737]="ER_ROW_DOES_NOT_MATCH_PARTITION",exports2[1738]="ER_BINLOG_CACHE_SIZE_GREATER_THAN_MAX",exports2[1739]="ER_WARN_INDEX_NOT_APPLICABLE",exports2[1740]="ER_PARTITION_EXCHANGE_FOREIGN_KEY",exports2[1741]="ER_NO_SUCH_KEY_VALUE",exports2[1742]="ER_RPL_INFO_DATA_TOO_LONG",exports2[1743]="ER_NETWORK_READ_EVENT_CHECKSUM_FAILURE",exports2[1744]="ER_BINLOG_READ_EVENT_CHECKSUM_FAILURE",exports2[1745]=
"ER_BINLOG_STMT_CACHE_SIZE_GREATER_THAN_MAX",exports2[1746]="ER_CANT_UPDATE_TABLE_IN_CREATE_TABLE_SELECT",exports2[1747]="ER_PARTITION_CLAUSE_ON_NONPARTITIONED",exports2[1748]="ER_ROW_DOES_NOT_MATCH_GIVEN_PARTITION_SET",exports2[1749]="ER_NO_SUCH_PARTITION",exports2[1750]="ER_CHANGE_RPL_INFO_REPOSITORY_FAILURE",exports2[1751]="ER_WARNING_NOT_COMPLETE_ROLLBACK_WITH_CREATED_TEMP_TABLE",exports2[1752]="ER_WARNING_NOT_COMPLETE_ROLLBACK_WITH_DROPPED_TEMP_TABLE",exports2[1753]="ER_MTA_FEATURE_IS_NOT_S\
UPPORTED",exports2[1754]="ER_MTA_UPDATED_DBS_GREATER_MAX",exports2[1755]="ER_MTA_CANT_PARALLEL",exports2[1756]="ER_MTA_INCONSISTENT_DATA",exports2[1757]="ER_FULLTEXT_NOT_SUPPORTED_WITH_PARTITIONING",exports2[1758]="ER_DA_INVALID_CONDITION_NUMBER",exports2[1759]="ER_INSECURE_PLAIN_TEXT",exports2[1760]="ER_INSECURE_CHANGE_SOURCE",exports2[1761]="ER_FOREIGN_DUPLICATE_KEY_WITH_CHILD_INFO",exports2[1762]="ER_FOREIGN_DUPLICATE_KEY_WITHOUT_CHILD_INFO",exports2[1763]="ER_SQLTHREAD_WITH_SECURE_REPLICA",exports2[1764]=
"ER_TABLE_HAS_NO_FT",exports2[1765]="ER_VARIABLE_NOT_SETTABLE_IN_SF_OR_TRIGGER",exports2[1766]="ER_VARIABLE_NOT_SETTABLE_IN_TRANSACTION",exports2[1767]="ER_GTID_NEXT_IS_NOT_IN_GTID_NEXT_LIST",exports2[1768]="ER_CANT_CHANGE_GTID_NEXT_IN_TRANSACTION",exports2[1769]="ER_SET_STATEMENT_CANNOT_INVOKE_FUNCTION",exports2[1770]="ER_GTID_NEXT_CANT_BE_AUTOMATIC_IF_GTID_NEXT_LIST_IS_NON_NULL",exports2[1771]="ER_SKIPPING_LOGGED_TRANSACTION",exports2[1772]="ER_MALFORMED_GTID_SET_SPECIFICATION",exports2[1773]=
"ER_MALFORMED_GTID_SET_ENCODING",exports2[1774]="ER_MALFORMED_GTID_SPECIFICATION",exports2[1775]="ER_GNO_EXHAUSTED",exports2[1776]="ER_BAD_REPLICA_AUTO_POSITION",exports2[1777]="ER_AUTO_POSITION_REQUIRES_GTID_MODE_NOT_OFF",exports2[1778]="ER_CANT_DO_IMPLICIT_COMMIT_IN_TRX_WHEN_GTID_NEXT_IS_SET",exports2[1779]="ER_GTID_MODE_ON_REQUIRES_ENFORCE_GTID_CONSISTENCY_ON",exports2[1780]="ER_GTID_MODE_REQUIRES_BINLOG",exports2[1781]="ER_CANT_SET_GTID_NEXT_TO_GTID_WHEN_GTID_MODE_IS_OFF",exports2[1782]="ER_\
CANT_SET_GTID_NEXT_TO_ANONYMOUS_WHEN_GTID_MODE_IS_ON",exports2[1783]="ER_CANT_SET_GTID_NEXT_LIST_TO_NON_NULL_WHEN_GTID_MODE_IS_OFF",exports2[1784]="ER_FOUND_GTID_EVENT_WHEN_GTID_MODE_IS_OFF",exports2[1785]="ER_GTID_UNSAFE_NON_TRANSACTIONAL_TABLE",exports2[1786]="ER_GTID_UNSAFE_CREATE_SELECT",exports2[1787]="ER_GTID_UNSAFE_CREATE_DROP_TEMP_TABLE_IN_TRANSACTION",exports2[1788]="ER_GTID_MODE_CAN_ONLY_CHANGE_ONE_STEP_AT_A_TIME",exports2[1789]="ER_SOURCE_HAS_PURGED_REQUIRED_GTIDS",exports2[1790]="ER_\
CANT_SET_GTID_NEXT_WHEN_OWNING_GTID",exports2[1791]="ER_UNKNOWN_EXPLAIN_FORMAT",exports2[1792]="ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION",exports2[1793]="ER_TOO_LONG_TABLE_PARTITION_COMMENT",exports2[1794]="ER_REPLICA_CONFIGURATION",exports2[1795]="ER_INNODB_FT_LIMIT",exports2[1796]="ER_INNODB_NO_FT_TEMP_TABLE",exports2[1797]="ER_INNODB_FT_WRONG_DOCID_COLUMN",exports2[1798]="ER_INNODB_FT_WRONG_DOCID_INDEX",exports2[1799]="ER_INNODB_ONLINE_LOG_TOO_BIG",exports2[1800]="ER_UNKNOWN_ALTER_ALGORITHM",
exports2[1801]="ER_UNKNOWN_ALTER_LOCK",exports2[1802]="ER_MTA_CHANGE_SOURCE_CANT_RUN_WITH_GAPS",exports2[1803]="ER_MTA_RECOVERY_FAILURE",exports2[1804]="ER_MTA_RESET_WORKERS",exports2[1805]="ER_COL_COUNT_DOESNT_MATCH_CORRUPTED_V2",exports2[1806]="ER_REPLICA_SILENT_RETRY_TRANSACTION",exports2[1807]="ER_DISCARD_FK_CHECKS_RUNNING",exports2[1808]="ER_TABLE_SCHEMA_MISMATCH",exports2[1809]="ER_TABLE_IN_SYSTEM_TABLESPACE",exports2[1810]="ER_IO_READ_ERROR",exports2[1811]="ER_IO_WRITE_ERROR",exports2[1812]=
"ER_TABLESPACE_MISSING",exports2[1813]="ER_TABLESPACE_EXISTS",exports2[1814]="ER_TABLESPACE_DISCARDED",exports2[1815]="ER_INTERNAL_ERROR",exports2[1816]="ER_INNODB_IMPORT_ERROR",exports2[1817]="ER_INNODB_INDEX_CORRUPT",exports2[1818]="ER_INVALID_YEAR_COLUMN_LENGTH",exports2[1819]="ER_NOT_VALID_PASSWORD",exports2[1820]="ER_MUST_CHANGE_PASSWORD",exports2[1821]="ER_FK_NO_INDEX_CHILD",exports2[1822]="ER_FK_NO_INDEX_PARENT",exports2[1823]="ER_FK_FAIL_ADD_SYSTEM",exports2[1824]="ER_FK_CANNOT_OPEN_PARE\
NT",exports2[1825]="ER_FK_INCORRECT_OPTION",exports2[1826]="ER_FK_DUP_NAME",exports2[1827]="ER_PASSWORD_FORMAT",exports2[1828]="ER_FK_COLUMN_CANNOT_DROP",exports2[1829]="ER_FK_COLUMN_CANNOT_DROP_CHILD",exports2[1830]="ER_FK_COLUMN_NOT_NULL",exports2[1831]="ER_DUP_INDEX",exports2[1832]="ER_FK_COLUMN_CANNOT_CHANGE",exports2[1833]="ER_FK_COLUMN_CANNOT_CHANGE_CHILD",exports2[1834]="ER_UNUSED5",exports2[1835]="ER_MALFORMED_PACKET",exports2[1836]="ER_READ_ONLY_MODE",exports2[1837]="ER_GTID_NEXT_TYPE_U\
NDEFINED_GTID",exports2[1838]="ER_VARIABLE_NOT_SETTABLE_IN_SP",exports2[1839]="ER_CANT_SET_GTID_PURGED_WHEN_GTID_MODE_IS_OFF",exports2[1840]="ER_CANT_SET_GTID_PURGED_WHEN_GTID_EXECUTED_IS_NOT_EMPTY",exports2[1841]="ER_CANT_SET_GTID_PURGED_WHEN_OWNED_GTIDS_IS_NOT_EMPTY",exports2[1842]="ER_GTID_PURGED_WAS_CHANGED",exports2[1843]="ER_GTID_EXECUTED_WAS_CHANGED",exports2[1844]="ER_BINLOG_STMT_MODE_AND_NO_REPL_TABLES",exports2[1845]="ER_ALTER_OPERATION_NOT_SUPPORTED",exports2[1846]="ER_ALTER_OPERATION\
_NOT_SUPPORTED_REASON",exports2[1847]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COPY",exports2[1848]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_PARTITION",exports2[1849]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FK_RENAME",exports2[1850]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COLUMN_TYPE",exports2[1851]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FK_CHECK",exports2[1852]="ER_UNUSED6",exports2[1853]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_NOPK",exports2[1854]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_\
AUTOINC",exports2[1855]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_HIDDEN_FTS",exports2[1856]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_CHANGE_FTS",exports2[1857]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_FTS",exports2[1858]="ER_SQL_REPLICA_SKIP_COUNTER_NOT_SETTABLE_IN_GTID_MODE",exports2[1859]="ER_DUP_UNKNOWN_IN_INDEX",exports2[1860]="ER_IDENT_CAUSES_TOO_LONG_PATH",exports2[1861]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_NOT_NULL",exports2[1862]="ER_MUST_CHANGE_PASSWORD_LOGIN",exports2[1863]="ER_ROW\
_IN_WRONG_PARTITION",exports2[1864]="ER_MTA_EVENT_BIGGER_PENDING_JOBS_SIZE_MAX",exports2[1865]="ER_INNODB_NO_FT_USES_PARSER",exports2[1866]="ER_BINLOG_LOGICAL_CORRUPTION",exports2[1867]="ER_WARN_PURGE_LOG_IN_USE",exports2[1868]="ER_WARN_PURGE_LOG_IS_ACTIVE",exports2[1869]="ER_AUTO_INCREMENT_CONFLICT",exports2[1870]="WARN_ON_BLOCKHOLE_IN_RBR",exports2[1871]="ER_REPLICA_CM_INIT_REPOSITORY",exports2[1872]="ER_REPLICA_AM_INIT_REPOSITORY",exports2[1873]="ER_ACCESS_DENIED_CHANGE_USER_ERROR",exports2[1874]=
"ER_INNODB_READ_ONLY",exports2[1875]="ER_STOP_REPLICA_SQL_THREAD_TIMEOUT",exports2[1876]="ER_STOP_REPLICA_IO_THREAD_TIMEOUT",exports2[1877]="ER_TABLE_CORRUPT",exports2[1878]="ER_TEMP_FILE_WRITE_FAILURE",exports2[1879]="ER_INNODB_FT_AUX_NOT_HEX_ID",exports2[1880]="ER_OLD_TEMPORALS_UPGRADED",exports2[1881]="ER_INNODB_FORCED_RECOVERY",exports2[1882]="ER_AES_INVALID_IV",exports2[1883]="ER_PLUGIN_CANNOT_BE_UNINSTALLED",exports2[1884]="ER_GTID_UNSAFE_BINLOG_SPLITTABLE_STATEMENT_AND_ASSIGNED_GTID",exports2[1885]=
"ER_REPLICA_HAS_MORE_GTIDS_THAN_SOURCE",exports2[1886]="ER_MISSING_KEY",exports2[1887]="WARN_NAMED_PIPE_ACCESS_EVERYONE",exports2[3e3]="ER_FILE_CORRUPT",exports2[3001]="ER_ERROR_ON_SOURCE",exports2[3002]="ER_INCONSISTENT_ERROR",exports2[3003]="ER_STORAGE_ENGINE_NOT_LOADED",exports2[3004]="ER_GET_STACKED_DA_WITHOUT_ACTIVE_HANDLER",exports2[3005]="ER_WARN_LEGACY_SYNTAX_CONVERTED",exports2[3006]="ER_BINLOG_UNSAFE_FULLTEXT_PLUGIN",exports2[3007]="ER_CANNOT_DISCARD_TEMPORARY_TABLE",exports2[3008]="ER\
_FK_DEPTH_EXCEEDED",exports2[3009]="ER_COL_COUNT_DOESNT_MATCH_PLEASE_UPDATE_V2",exports2[3010]="ER_WARN_TRIGGER_DOESNT_HAVE_CREATED",exports2[3011]="ER_REFERENCED_TRG_DOES_NOT_EXIST",exports2[3012]="ER_EXPLAIN_NOT_SUPPORTED",exports2[3013]="ER_INVALID_FIELD_SIZE",exports2[3014]="ER_MISSING_HA_CREATE_OPTION",exports2[3015]="ER_ENGINE_OUT_OF_MEMORY",exports2[3016]="ER_PASSWORD_EXPIRE_ANONYMOUS_USER",exports2[3017]="ER_REPLICA_SQL_THREAD_MUST_STOP",exports2[3018]="ER_NO_FT_MATERIALIZED_SUBQUERY",exports2[3019]=
"ER_INNODB_UNDO_LOG_FULL",exports2[3020]="ER_INVALID_ARGUMENT_FOR_LOGARITHM",exports2[3021]="ER_REPLICA_CHANNEL_IO_THREAD_MUST_STOP",exports2[3022]="ER_WARN_OPEN_TEMP_TABLES_MUST_BE_ZERO",exports2[3023]="ER_WARN_ONLY_SOURCE_LOG_FILE_NO_POS",exports2[3024]="ER_QUERY_TIMEOUT",exports2[3025]="ER_NON_RO_SELECT_DISABLE_TIMER",exports2[3026]="ER_DUP_LIST_ENTRY",exports2[3027]="ER_SQL_MODE_NO_EFFECT",exports2[3028]="ER_AGGREGATE_ORDER_FOR_UNION",exports2[3029]="ER_AGGREGATE_ORDER_NON_AGG_QUERY",exports2[3030]=
"ER_REPLICA_WORKER_STOPPED_PREVIOUS_THD_ERROR",exports2[3031]="ER_DONT_SUPPORT_REPLICA_PRESERVE_COMMIT_ORDER",exports2[3032]="ER_SERVER_OFFLINE_MODE",exports2[3033]="ER_GIS_DIFFERENT_SRIDS",exports2[3034]="ER_GIS_UNSUPPORTED_ARGUMENT",exports2[3035]="ER_GIS_UNKNOWN_ERROR",exports2[3036]="ER_GIS_UNKNOWN_EXCEPTION",exports2[3037]="ER_GIS_INVALID_DATA",exports2[3038]="ER_BOOST_GEOMETRY_EMPTY_INPUT_EXCEPTION",exports2[3039]="ER_BOOST_GEOMETRY_CENTROID_EXCEPTION",exports2[3040]="ER_BOOST_GEOMETRY_OVE\
RLAY_INVALID_INPUT_EXCEPTION",exports2[3041]="ER_BOOST_GEOMETRY_TURN_INFO_EXCEPTION",exports2[3042]="ER_BOOST_GEOMETRY_SELF_INTERSECTION_POINT_EXCEPTION",exports2[3043]="ER_BOOST_GEOMETRY_UNKNOWN_EXCEPTION",exports2[3044]="ER_STD_BAD_ALLOC_ERROR",exports2[3045]="ER_STD_DOMAIN_ERROR",exports2[3046]="ER_STD_LENGTH_ERROR",exports2[3047]="ER_STD_INVALID_ARGUMENT",exports2[3048]="ER_STD_OUT_OF_RANGE_ERROR",exports2[3049]="ER_STD_OVERFLOW_ERROR",exports2[3050]="ER_STD_RANGE_ERROR",exports2[3051]="ER_S\
TD_UNDERFLOW_ERROR",exports2[3052]="ER_STD_LOGIC_ERROR",exports2[3053]="ER_STD_RUNTIME_ERROR",exports2[3054]="ER_STD_UNKNOWN_EXCEPTION",exports2[3055]="ER_GIS_DATA_WRONG_ENDIANESS",exports2[3056]="ER_CHANGE_SOURCE_PASSWORD_LENGTH",exports2[3057]="ER_USER_LOCK_WRONG_NAME",exports2[3058]="ER_USER_LOCK_DEADLOCK",exports2[3059]="ER_REPLACE_INACCESSIBLE_ROWS",exports2[3060]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_GIS",exports2[3061]="ER_ILLEGAL_USER_VAR",exports2[3062]="ER_GTID_MODE_OFF",exports2[3063]=
"ER_UNSUPPORTED_BY_REPLICATION_THREAD",exports2[3064]="ER_INCORRECT_TYPE",exports2[3065]="ER_FIELD_IN_ORDER_NOT_SELECT",exports2[3066]="ER_AGGREGATE_IN_ORDER_NOT_SELECT",exports2[3067]="ER_INVALID_RPL_WILD_TABLE_FILTER_PATTERN",exports2[3068]="ER_NET_OK_PACKET_TOO_LARGE",exports2[3069]="ER_INVALID_JSON_DATA",exports2[3070]="ER_INVALID_GEOJSON_MISSING_MEMBER",exports2[3071]="ER_INVALID_GEOJSON_WRONG_TYPE",exports2[3072]="ER_INVALID_GEOJSON_UNSPECIFIED",exports2[3073]="ER_DIMENSION_UNSUPPORTED",exports2[3074]=
"ER_REPLICA_CHANNEL_DOES_NOT_EXIST",exports2[3075]="ER_SLAVE_MULTIPLE_CHANNELS_HOST_PORT",exports2[3076]="ER_REPLICA_CHANNEL_NAME_INVALID_OR_TOO_LONG",exports2[3077]="ER_REPLICA_NEW_CHANNEL_WRONG_REPOSITORY",exports2[3078]="ER_SLAVE_CHANNEL_DELETE",exports2[3079]="ER_REPLICA_MULTIPLE_CHANNELS_CMD",exports2[3080]="ER_REPLICA_MAX_CHANNELS_EXCEEDED",exports2[3081]="ER_REPLICA_CHANNEL_MUST_STOP",exports2[3082]="ER_REPLICA_CHANNEL_NOT_RUNNING",exports2[3083]="ER_REPLICA_CHANNEL_WAS_RUNNING",exports2[3084]=
"ER_REPLICA_CHANNEL_WAS_NOT_RUNNING",exports2[3085]="ER_REPLICA_CHANNEL_SQL_THREAD_MUST_STOP",exports2[3086]="ER_REPLICA_CHANNEL_SQL_SKIP_COUNTER",exports2[3087]="ER_WRONG_FIELD_WITH_GROUP_V2",exports2[3088]="ER_MIX_OF_GROUP_FUNC_AND_FIELDS_V2",exports2[3089]="ER_WARN_DEPRECATED_SYSVAR_UPDATE",exports2[3090]="ER_WARN_DEPRECATED_SQLMODE",exports2[3091]="ER_CANNOT_LOG_PARTIAL_DROP_DATABASE_WITH_GTID",exports2[3092]="ER_GROUP_REPLICATION_CONFIGURATION",exports2[3093]="ER_GROUP_REPLICATION_RUNNING",
exports2[3094]="ER_GROUP_REPLICATION_APPLIER_INIT_ERROR",exports2[3095]="ER_GROUP_REPLICATION_STOP_APPLIER_THREAD_TIMEOUT",exports2[3096]="ER_GROUP_REPLICATION_COMMUNICATION_LAYER_SESSION_ERROR",exports2[3097]="ER_GROUP_REPLICATION_COMMUNICATION_LAYER_JOIN_ERROR",exports2[3098]="ER_BEFORE_DML_VALIDATION_ERROR",exports2[3099]="ER_PREVENTS_VARIABLE_WITHOUT_RBR",exports2[3100]="ER_RUN_HOOK_ERROR",exports2[3101]="ER_TRANSACTION_ROLLBACK_DURING_COMMIT",exports2[3102]="ER_GENERATED_COLUMN_FUNCTION_IS_\
NOT_ALLOWED",exports2[3103]="ER_UNSUPPORTED_ALTER_INPLACE_ON_VIRTUAL_COLUMN",exports2[3104]="ER_WRONG_FK_OPTION_FOR_GENERATED_COLUMN",exports2[3105]="ER_NON_DEFAULT_VALUE_FOR_GENERATED_COLUMN",exports2[3106]="ER_UNSUPPORTED_ACTION_ON_GENERATED_COLUMN",exports2[3107]="ER_GENERATED_COLUMN_NON_PRIOR",exports2[3108]="ER_DEPENDENT_BY_GENERATED_COLUMN",exports2[3109]="ER_GENERATED_COLUMN_REF_AUTO_INC",exports2[3110]="ER_FEATURE_NOT_AVAILABLE",exports2[3111]="ER_CANT_SET_GTID_MODE",exports2[3112]="ER_C\
ANT_USE_AUTO_POSITION_WITH_GTID_MODE_OFF",exports2[3113]="ER_CANT_REPLICATE_ANONYMOUS_WITH_AUTO_POSITION",exports2[3114]="ER_CANT_REPLICATE_ANONYMOUS_WITH_GTID_MODE_ON",exports2[3115]="ER_CANT_REPLICATE_GTID_WITH_GTID_MODE_OFF",exports2[3116]="ER_CANT_ENFORCE_GTID_CONSISTENCY_WITH_ONGOING_GTID_VIOLATING_TX",exports2[3117]="ER_ENFORCE_GTID_CONSISTENCY_WARN_WITH_ONGOING_GTID_VIOLATING_TX",exports2[3118]="ER_ACCOUNT_HAS_BEEN_LOCKED",exports2[3119]="ER_WRONG_TABLESPACE_NAME",exports2[3120]="ER_TABLE\
SPACE_IS_NOT_EMPTY",exports2[3121]="ER_WRONG_FILE_NAME",exports2[3122]="ER_BOOST_GEOMETRY_INCONSISTENT_TURNS_EXCEPTION",exports2[3123]="ER_WARN_OPTIMIZER_HINT_SYNTAX_ERROR",exports2[3124]="ER_WARN_BAD_MAX_EXECUTION_TIME",exports2[3125]="ER_WARN_UNSUPPORTED_MAX_EXECUTION_TIME",exports2[3126]="ER_WARN_CONFLICTING_HINT",exports2[3127]="ER_WARN_UNKNOWN_QB_NAME",exports2[3128]="ER_UNRESOLVED_HINT_NAME",exports2[3129]="ER_WARN_ON_MODIFYING_GTID_EXECUTED_TABLE",exports2[3130]="ER_PLUGGABLE_PROTOCOL_COM\
MAND_NOT_SUPPORTED",exports2[3131]="ER_LOCKING_SERVICE_WRONG_NAME",exports2[3132]="ER_LOCKING_SERVICE_DEADLOCK",exports2[3133]="ER_LOCKING_SERVICE_TIMEOUT",exports2[3134]="ER_GIS_MAX_POINTS_IN_GEOMETRY_OVERFLOWED",exports2[3135]="ER_SQL_MODE_MERGED",exports2[3136]="ER_VTOKEN_PLUGIN_TOKEN_MISMATCH",exports2[3137]="ER_VTOKEN_PLUGIN_TOKEN_NOT_FOUND",exports2[3138]="ER_CANT_SET_VARIABLE_WHEN_OWNING_GTID",exports2[3139]="ER_REPLICA_CHANNEL_OPERATION_NOT_ALLOWED",exports2[3140]="ER_INVALID_JSON_TEXT",
exports2[3141]="ER_INVALID_JSON_TEXT_IN_PARAM",exports2[3142]="ER_INVALID_JSON_BINARY_DATA",exports2[3143]="ER_INVALID_JSON_PATH",exports2[3144]="ER_INVALID_JSON_CHARSET",exports2[3145]="ER_INVALID_JSON_CHARSET_IN_FUNCTION",exports2[3146]="ER_INVALID_TYPE_FOR_JSON",exports2[3147]="ER_INVALID_CAST_TO_JSON",exports2[3148]="ER_INVALID_JSON_PATH_CHARSET",exports2[3149]="ER_INVALID_JSON_PATH_WILDCARD",exports2[3150]="ER_JSON_VALUE_TOO_BIG",exports2[3151]="ER_JSON_KEY_TOO_BIG",exports2[3152]="ER_JSON_\
USED_AS_KEY",exports2[3153]="ER_JSON_VACUOUS_PATH",exports2[3154]="ER_JSON_BAD_ONE_OR_ALL_ARG",exports2[3155]="ER_NUMERIC_JSON_VALUE_OUT_OF_RANGE",exports2[3156]="ER_INVALID_JSON_VALUE_FOR_CAST",exports2[3157]="ER_JSON_DOCUMENT_TOO_DEEP",exports2[3158]="ER_JSON_DOCUMENT_NULL_KEY",exports2[3159]="ER_SECURE_TRANSPORT_REQUIRED",exports2[3160]="ER_NO_SECURE_TRANSPORTS_CONFIGURED",exports2[3161]="ER_DISABLED_STORAGE_ENGINE",exports2[3162]="ER_USER_DOES_NOT_EXIST",exports2[3163]="ER_USER_ALREADY_EXIST\
S",exports2[3164]="ER_AUDIT_API_ABORT",exports2[3165]="ER_INVALID_JSON_PATH_ARRAY_CELL",exports2[3166]="ER_BUFPOOL_RESIZE_INPROGRESS",exports2[3167]="ER_FEATURE_DISABLED_SEE_DOC",exports2[3168]="ER_SERVER_ISNT_AVAILABLE",exports2[3169]="ER_SESSION_WAS_KILLED",exports2[3170]="ER_CAPACITY_EXCEEDED",exports2[3171]="ER_CAPACITY_EXCEEDED_IN_RANGE_OPTIMIZER",exports2[3172]="ER_TABLE_NEEDS_UPG_PART",exports2[3173]="ER_CANT_WAIT_FOR_EXECUTED_GTID_SET_WHILE_OWNING_A_GTID",exports2[3174]="ER_CANNOT_ADD_FO\
REIGN_BASE_COL_VIRTUAL",exports2[3175]="ER_CANNOT_CREATE_VIRTUAL_INDEX_CONSTRAINT",exports2[3176]="ER_ERROR_ON_MODIFYING_GTID_EXECUTED_TABLE",exports2[3177]="ER_LOCK_REFUSED_BY_ENGINE",exports2[3178]="ER_UNSUPPORTED_ALTER_ONLINE_ON_VIRTUAL_COLUMN",exports2[3179]="ER_MASTER_KEY_ROTATION_NOT_SUPPORTED_BY_SE",exports2[3180]="ER_MASTER_KEY_ROTATION_ERROR_BY_SE",exports2[3181]="ER_MASTER_KEY_ROTATION_BINLOG_FAILED",exports2[3182]="ER_MASTER_KEY_ROTATION_SE_UNAVAILABLE",exports2[3183]="ER_TABLESPACE_C\
ANNOT_ENCRYPT",exports2[3184]="ER_INVALID_ENCRYPTION_OPTION",exports2[3185]="ER_CANNOT_FIND_KEY_IN_KEYRING",exports2[3186]="ER_CAPACITY_EXCEEDED_IN_PARSER",exports2[3187]="ER_UNSUPPORTED_ALTER_ENCRYPTION_INPLACE",exports2[3188]="ER_KEYRING_UDF_KEYRING_SERVICE_ERROR",exports2[3189]="ER_USER_COLUMN_OLD_LENGTH",exports2[3190]="ER_CANT_RESET_SOURCE",exports2[3191]="ER_GROUP_REPLICATION_MAX_GROUP_SIZE",exports2[3192]="ER_CANNOT_ADD_FOREIGN_BASE_COL_STORED",exports2[3193]="ER_TABLE_REFERENCED",exports2[3194]=
"ER_PARTITION_ENGINE_DEPRECATED_FOR_TABLE",exports2[3195]="ER_WARN_USING_GEOMFROMWKB_TO_SET_SRID_ZERO",exports2[3196]="ER_WARN_USING_GEOMFROMWKB_TO_SET_SRID",exports2[3197]="ER_XA_RETRY",exports2[3198]="ER_KEYRING_AWS_UDF_AWS_KMS_ERROR",exports2[3199]="ER_BINLOG_UNSAFE_XA",exports2[3200]="ER_UDF_ERROR",exports2[3201]="ER_KEYRING_MIGRATION_FAILURE",exports2[3202]="ER_KEYRING_ACCESS_DENIED_ERROR",exports2[3203]="ER_KEYRING_MIGRATION_STATUS",exports2[3204]="ER_PLUGIN_FAILED_TO_OPEN_TABLES",exports2[3205]=
"ER_PLUGIN_FAILED_TO_OPEN_TABLE",exports2[3206]="ER_AUDIT_LOG_NO_KEYRING_PLUGIN_INSTALLED",exports2[3207]="ER_AUDIT_LOG_ENCRYPTION_PASSWORD_HAS_NOT_BEEN_SET",exports2[3208]="ER_AUDIT_LOG_COULD_NOT_CREATE_AES_KEY",exports2[3209]="ER_AUDIT_LOG_ENCRYPTION_PASSWORD_CANNOT_BE_FETCHED",exports2[3210]="ER_AUDIT_LOG_JSON_FILTERING_NOT_ENABLED",exports2[3211]="ER_AUDIT_LOG_UDF_INSUFFICIENT_PRIVILEGE",exports2[3212]="ER_AUDIT_LOG_SUPER_PRIVILEGE_REQUIRED",exports2[3213]="ER_COULD_NOT_REINITIALIZE_AUDIT_LO\
G_FILTERS",exports2[3214]="ER_AUDIT_LOG_UDF_INVALID_ARGUMENT_TYPE",exports2[3215]="ER_AUDIT_LOG_UDF_INVALID_ARGUMENT_COUNT",exports2[3216]="ER_AUDIT_LOG_HAS_NOT_BEEN_INSTALLED",exports2[3217]="ER_AUDIT_LOG_UDF_READ_INVALID_MAX_ARRAY_LENGTH_ARG_TYPE",exports2[3218]="ER_AUDIT_LOG_UDF_READ_INVALID_MAX_ARRAY_LENGTH_ARG_VALUE",exports2[3219]="ER_AUDIT_LOG_JSON_FILTER_PARSING_ERROR",exports2[3220]="ER_AUDIT_LOG_JSON_FILTER_NAME_CANNOT_BE_EMPTY",exports2[3221]="ER_AUDIT_LOG_JSON_USER_NAME_CANNOT_BE_EMP\
TY",exports2[3222]="ER_AUDIT_LOG_JSON_FILTER_DOES_NOT_EXISTS",exports2[3223]="ER_AUDIT_LOG_USER_FIRST_CHARACTER_MUST_BE_ALPHANUMERIC",exports2[3224]="ER_AUDIT_LOG_USER_NAME_INVALID_CHARACTER",exports2[3225]="ER_AUDIT_LOG_HOST_NAME_INVALID_CHARACTER",exports2[3226]="WARN_DEPRECATED_MAXDB_SQL_MODE_FOR_TIMESTAMP",exports2[3227]="ER_XA_REPLICATION_FILTERS",exports2[3228]="ER_CANT_OPEN_ERROR_LOG",exports2[3229]="ER_GROUPING_ON_TIMESTAMP_IN_DST",exports2[3230]="ER_CANT_START_SERVER_NAMED_PIPE",exports2[3231]=
"ER_WRITE_SET_EXCEEDS_LIMIT",exports2[3232]="ER_DEPRECATED_TLS_VERSION_SESSION_57",exports2[3233]="ER_WARN_DEPRECATED_TLS_VERSION_57",exports2[3234]="ER_WARN_WRONG_NATIVE_TABLE_STRUCTURE",exports2[3235]="ER_AES_INVALID_KDF_NAME",exports2[3236]="ER_AES_INVALID_KDF_ITERATIONS",exports2[3237]="WARN_AES_KEY_SIZE",exports2[3238]="ER_AES_INVALID_KDF_OPTION_SIZE",exports2[3500]="ER_UNSUPPORT_COMPRESSED_TEMPORARY_TABLE",exports2[3501]="ER_ACL_OPERATION_FAILED",exports2[3502]="ER_UNSUPPORTED_INDEX_ALGORI\
THM",exports2[3503]="ER_NO_SUCH_DB",exports2[3504]="ER_TOO_BIG_ENUM",exports2[3505]="ER_TOO_LONG_SET_ENUM_VALUE",exports2[3506]="ER_INVALID_DD_OBJECT",exports2[3507]="ER_UPDATING_DD_TABLE",exports2[3508]="ER_INVALID_DD_OBJECT_ID",exports2[3509]="ER_INVALID_DD_OBJECT_NAME",exports2[3510]="ER_TABLESPACE_MISSING_WITH_NAME",exports2[3511]="ER_TOO_LONG_ROUTINE_COMMENT",exports2[3512]="ER_SP_LOAD_FAILED",exports2[3513]="ER_INVALID_BITWISE_OPERANDS_SIZE",exports2[3514]="ER_INVALID_BITWISE_AGGREGATE_OPE\
RANDS_SIZE",exports2[3515]="ER_WARN_UNSUPPORTED_HINT",exports2[3516]="ER_UNEXPECTED_GEOMETRY_TYPE",exports2[3517]="ER_SRS_PARSE_ERROR",exports2[3518]="ER_SRS_PROJ_PARAMETER_MISSING",exports2[3519]="ER_WARN_SRS_NOT_FOUND",exports2[3520]="ER_SRS_NOT_CARTESIAN",exports2[3521]="ER_SRS_NOT_CARTESIAN_UNDEFINED",exports2[3522]="ER_PK_INDEX_CANT_BE_INVISIBLE",exports2[3523]="ER_UNKNOWN_AUTHID",exports2[3524]="ER_FAILED_ROLE_GRANT",exports2[3525]="ER_OPEN_ROLE_TABLES",exports2[3526]="ER_FAILED_DEFAULT_RO\
LES",exports2[3527]="ER_COMPONENTS_NO_SCHEME",exports2[3528]="ER_COMPONENTS_NO_SCHEME_SERVICE",exports2[3529]="ER_COMPONENTS_CANT_LOAD",exports2[3530]="ER_ROLE_NOT_GRANTED",exports2[3531]="ER_FAILED_REVOKE_ROLE",exports2[3532]="ER_RENAME_ROLE",exports2[3533]="ER_COMPONENTS_CANT_ACQUIRE_SERVICE_IMPLEMENTATION",exports2[3534]="ER_COMPONENTS_CANT_SATISFY_DEPENDENCY",exports2[3535]="ER_COMPONENTS_LOAD_CANT_REGISTER_SERVICE_IMPLEMENTATION",exports2[3536]="ER_COMPONENTS_LOAD_CANT_INITIALIZE",exports2[3537]=
"ER_COMPONENTS_UNLOAD_NOT_LOADED",exports2[3538]="ER_COMPONENTS_UNLOAD_CANT_DEINITIALIZE",exports2[3539]="ER_COMPONENTS_CANT_RELEASE_SERVICE",exports2[3540]="ER_COMPONENTS_UNLOAD_CANT_UNREGISTER_SERVICE",exports2[3541]="ER_COMPONENTS_CANT_UNLOAD",exports2[3542]="ER_WARN_UNLOAD_THE_NOT_PERSISTED",exports2[3543]="ER_COMPONENT_TABLE_INCORRECT",exports2[3544]="ER_COMPONENT_MANIPULATE_ROW_FAILED",exports2[3545]="ER_COMPONENTS_UNLOAD_DUPLICATE_IN_GROUP",exports2[3546]="ER_CANT_SET_GTID_PURGED_DUE_SETS\
_CONSTRAINTS",exports2[3547]="ER_CANNOT_LOCK_USER_MANAGEMENT_CACHES",exports2[3548]="ER_SRS_NOT_FOUND",exports2[3549]="ER_VARIABLE_NOT_PERSISTED",exports2[3550]="ER_IS_QUERY_INVALID_CLAUSE",exports2[3551]="ER_UNABLE_TO_STORE_STATISTICS",exports2[3552]="ER_NO_SYSTEM_SCHEMA_ACCESS",exports2[3553]="ER_NO_SYSTEM_TABLESPACE_ACCESS",exports2[3554]="ER_NO_SYSTEM_TABLE_ACCESS",exports2[3555]="ER_NO_SYSTEM_TABLE_ACCESS_FOR_DICTIONARY_TABLE",exports2[3556]="ER_NO_SYSTEM_TABLE_ACCESS_FOR_SYSTEM_TABLE",exports2[3557]=
"ER_NO_SYSTEM_TABLE_ACCESS_FOR_TABLE",exports2[3558]="ER_INVALID_OPTION_KEY",exports2[3559]="ER_INVALID_OPTION_VALUE",exports2[3560]="ER_INVALID_OPTION_KEY_VALUE_PAIR",exports2[3561]="ER_INVALID_OPTION_START_CHARACTER",exports2[3562]="ER_INVALID_OPTION_END_CHARACTER",exports2[3563]="ER_INVALID_OPTION_CHARACTERS",exports2[3564]="ER_DUPLICATE_OPTION_KEY",exports2[3565]="ER_WARN_SRS_NOT_FOUND_AXIS_ORDER",exports2[3566]="ER_NO_ACCESS_TO_NATIVE_FCT",exports2[3567]="ER_RESET_SOURCE_TO_VALUE_OUT_OF_RAN\
GE",exports2[3568]="ER_UNRESOLVED_TABLE_LOCK",exports2[3569]="ER_DUPLICATE_TABLE_LOCK",exports2[3570]="ER_BINLOG_UNSAFE_SKIP_LOCKED",exports2[3571]="ER_BINLOG_UNSAFE_NOWAIT",exports2[3572]="ER_LOCK_NOWAIT",exports2[3573]="ER_CTE_RECURSIVE_REQUIRES_UNION",exports2[3574]="ER_CTE_RECURSIVE_REQUIRES_NONRECURSIVE_FIRST",exports2[3575]="ER_CTE_RECURSIVE_FORBIDS_AGGREGATION",exports2[3576]="ER_CTE_RECURSIVE_FORBIDDEN_JOIN_ORDER",exports2[3577]="ER_CTE_RECURSIVE_REQUIRES_SINGLE_REFERENCE",exports2[3578]=
"ER_SWITCH_TMP_ENGINE",exports2[3579]="ER_WINDOW_NO_SUCH_WINDOW",exports2[3580]="ER_WINDOW_CIRCULARITY_IN_WINDOW_GRAPH",exports2[3581]="ER_WINDOW_NO_CHILD_PARTITIONING",exports2[3582]="ER_WINDOW_NO_INHERIT_FRAME",exports2[3583]="ER_WINDOW_NO_REDEFINE_ORDER_BY",exports2[3584]="ER_WINDOW_FRAME_START_ILLEGAL",exports2[3585]="ER_WINDOW_FRAME_END_ILLEGAL",exports2[3586]="ER_WINDOW_FRAME_ILLEGAL",exports2[3587]="ER_WINDOW_RANGE_FRAME_ORDER_TYPE",exports2[3588]="ER_WINDOW_RANGE_FRAME_TEMPORAL_TYPE",exports2[3589]=
"ER_WINDOW_RANGE_FRAME_NUMERIC_TYPE",exports2[3590]="ER_WINDOW_RANGE_BOUND_NOT_CONSTANT",exports2[3591]="ER_WINDOW_DUPLICATE_NAME",exports2[3592]="ER_WINDOW_ILLEGAL_ORDER_BY",exports2[3593]="ER_WINDOW_INVALID_WINDOW_FUNC_USE",exports2[3594]="ER_WINDOW_INVALID_WINDOW_FUNC_ALIAS_USE",exports2[3595]="ER_WINDOW_NESTED_WINDOW_FUNC_USE_IN_WINDOW_SPEC",exports2[3596]="ER_WINDOW_ROWS_INTERVAL_USE",exports2[3597]="ER_WINDOW_NO_GROUP_ORDER",exports2[3598]="ER_WINDOW_EXPLAIN_JSON",exports2[3599]="ER_WINDOW\
_FUNCTION_IGNORES_FRAME",exports2[3600]="ER_WL9236_NOW",exports2[3601]="ER_INVALID_NO_OF_ARGS",exports2[3602]="ER_FIELD_IN_GROUPING_NOT_GROUP_BY",exports2[3603]="ER_TOO_LONG_TABLESPACE_COMMENT",exports2[3604]="ER_ENGINE_CANT_DROP_TABLE",exports2[3605]="ER_ENGINE_CANT_DROP_MISSING_TABLE",exports2[3606]="ER_TABLESPACE_DUP_FILENAME",exports2[3607]="ER_DB_DROP_RMDIR2",exports2[3608]="ER_IMP_NO_FILES_MATCHED",exports2[3609]="ER_IMP_SCHEMA_DOES_NOT_EXIST",exports2[3610]="ER_IMP_TABLE_ALREADY_EXISTS",exports2[3611]=
"ER_IMP_INCOMPATIBLE_MYSQLD_VERSION",exports2[3612]="ER_IMP_INCOMPATIBLE_DD_VERSION",exports2[3613]="ER_IMP_INCOMPATIBLE_SDI_VERSION",exports2[3614]="ER_WARN_INVALID_HINT",exports2[3615]="ER_VAR_DOES_NOT_EXIST",exports2[3616]="ER_LONGITUDE_OUT_OF_RANGE",exports2[3617]="ER_LATITUDE_OUT_OF_RANGE",exports2[3618]="ER_NOT_IMPLEMENTED_FOR_GEOGRAPHIC_SRS",exports2[3619]="ER_ILLEGAL_PRIVILEGE_LEVEL",exports2[3620]="ER_NO_SYSTEM_VIEW_ACCESS",exports2[3621]="ER_COMPONENT_FILTER_FLABBERGASTED",exports2[3622]=
"ER_PART_EXPR_TOO_LONG",exports2[3623]="ER_UDF_DROP_DYNAMICALLY_REGISTERED",exports2[3624]="ER_UNABLE_TO_STORE_COLUMN_STATISTICS",exports2[3625]="ER_UNABLE_TO_UPDATE_COLUMN_STATISTICS",exports2[3626]="ER_UNABLE_TO_DROP_COLUMN_STATISTICS",exports2[3627]="ER_UNABLE_TO_BUILD_HISTOGRAM",exports2[3628]="ER_MANDATORY_ROLE",exports2[3629]="ER_MISSING_TABLESPACE_FILE",exports2[3630]="ER_PERSIST_ONLY_ACCESS_DENIED_ERROR",exports2[3631]="ER_CMD_NEED_SUPER",exports2[3632]="ER_PATH_IN_DATADIR",exports2[3633]=
"ER_CLONE_DDL_IN_PROGRESS",exports2[3634]="ER_CLONE_TOO_MANY_CONCURRENT_CLONES",exports2[3635]="ER_APPLIER_LOG_EVENT_VALIDATION_ERROR",exports2[3636]="ER_CTE_MAX_RECURSION_DEPTH",exports2[3637]="ER_NOT_HINT_UPDATABLE_VARIABLE",exports2[3638]="ER_CREDENTIALS_CONTRADICT_TO_HISTORY",exports2[3639]="ER_WARNING_PASSWORD_HISTORY_CLAUSES_VOID",exports2[3640]="ER_CLIENT_DOES_NOT_SUPPORT",exports2[3641]="ER_I_S_SKIPPED_TABLESPACE",exports2[3642]="ER_TABLESPACE_ENGINE_MISMATCH",exports2[3643]="ER_WRONG_SR\
ID_FOR_COLUMN",exports2[3644]="ER_CANNOT_ALTER_SRID_DUE_TO_INDEX",exports2[3645]="ER_WARN_BINLOG_PARTIAL_UPDATES_DISABLED",exports2[3646]="ER_WARN_BINLOG_V1_ROW_EVENTS_DISABLED",exports2[3647]="ER_WARN_BINLOG_PARTIAL_UPDATES_SUGGESTS_PARTIAL_IMAGES",exports2[3648]="ER_COULD_NOT_APPLY_JSON_DIFF",exports2[3649]="ER_CORRUPTED_JSON_DIFF",exports2[3650]="ER_RESOURCE_GROUP_EXISTS",exports2[3651]="ER_RESOURCE_GROUP_NOT_EXISTS",exports2[3652]="ER_INVALID_VCPU_ID",exports2[3653]="ER_INVALID_VCPU_RANGE",exports2[3654]=
"ER_INVALID_THREAD_PRIORITY",exports2[3655]="ER_DISALLOWED_OPERATION",exports2[3656]="ER_RESOURCE_GROUP_BUSY",exports2[3657]="ER_RESOURCE_GROUP_DISABLED",exports2[3658]="ER_FEATURE_UNSUPPORTED",exports2[3659]="ER_ATTRIBUTE_IGNORED",exports2[3660]="ER_INVALID_THREAD_ID",exports2[3661]="ER_RESOURCE_GROUP_BIND_FAILED",exports2[3662]="ER_INVALID_USE_OF_FORCE_OPTION",exports2[3663]="ER_GROUP_REPLICATION_COMMAND_FAILURE",exports2[3664]="ER_SDI_OPERATION_FAILED",exports2[3665]="ER_MISSING_JSON_TABLE_VA\
LUE",exports2[3666]="ER_WRONG_JSON_TABLE_VALUE",exports2[3667]="ER_TF_MUST_HAVE_ALIAS",exports2[3668]="ER_TF_FORBIDDEN_JOIN_TYPE",exports2[3669]="ER_JT_VALUE_OUT_OF_RANGE",exports2[3670]="ER_JT_MAX_NESTED_PATH",exports2[3671]="ER_PASSWORD_EXPIRATION_NOT_SUPPORTED_BY_AUTH_METHOD",exports2[3672]="ER_INVALID_GEOJSON_CRS_NOT_TOP_LEVEL",exports2[3673]="ER_BAD_NULL_ERROR_NOT_IGNORED",exports2[3674]="WARN_USELESS_SPATIAL_INDEX",exports2[3675]="ER_DISK_FULL_NOWAIT",exports2[3676]="ER_PARSE_ERROR_IN_DIGE\
ST_FN",exports2[3677]="ER_UNDISCLOSED_PARSE_ERROR_IN_DIGEST_FN",exports2[3678]="ER_SCHEMA_DIR_EXISTS",exports2[3679]="ER_SCHEMA_DIR_MISSING",exports2[3680]="ER_SCHEMA_DIR_CREATE_FAILED",exports2[3681]="ER_SCHEMA_DIR_UNKNOWN",exports2[3682]="ER_ONLY_IMPLEMENTED_FOR_SRID_0_AND_4326",exports2[3683]="ER_BINLOG_EXPIRE_LOG_DAYS_AND_SECS_USED_TOGETHER",exports2[3684]="ER_REGEXP_BUFFER_OVERFLOW",exports2[3685]="ER_REGEXP_ILLEGAL_ARGUMENT",exports2[3686]="ER_REGEXP_INDEX_OUTOFBOUNDS_ERROR",exports2[3687]=
"ER_REGEXP_INTERNAL_ERROR",exports2[3688]="ER_REGEXP_RULE_SYNTAX",exports2[3689]="ER_REGEXP_BAD_ESCAPE_SEQUENCE",exports2[3690]="ER_REGEXP_UNIMPLEMENTED",exports2[3691]="ER_REGEXP_MISMATCHED_PAREN",exports2[3692]="ER_REGEXP_BAD_INTERVAL",exports2[3693]="ER_REGEXP_MAX_LT_MIN",exports2[3694]="ER_REGEXP_INVALID_BACK_REF",exports2[3695]="ER_REGEXP_LOOK_BEHIND_LIMIT",exports2[3696]="ER_REGEXP_MISSING_CLOSE_BRACKET",exports2[3697]="ER_REGEXP_INVALID_RANGE",exports2[3698]="ER_REGEXP_STACK_OVERFLOW",exports2[3699]=
"ER_REGEXP_TIME_OUT",exports2[3700]="ER_REGEXP_PATTERN_TOO_BIG",exports2[3701]="ER_CANT_SET_ERROR_LOG_SERVICE",exports2[3702]="ER_EMPTY_PIPELINE_FOR_ERROR_LOG_SERVICE",exports2[3703]="ER_COMPONENT_FILTER_DIAGNOSTICS",exports2[3704]="ER_NOT_IMPLEMENTED_FOR_CARTESIAN_SRS",exports2[3705]="ER_NOT_IMPLEMENTED_FOR_PROJECTED_SRS",exports2[3706]="ER_NONPOSITIVE_RADIUS",exports2[3707]="ER_RESTART_SERVER_FAILED",exports2[3708]="ER_SRS_MISSING_MANDATORY_ATTRIBUTE",exports2[3709]="ER_SRS_MULTIPLE_ATTRIBUTE_\
DEFINITIONS",exports2[3710]="ER_SRS_NAME_CANT_BE_EMPTY_OR_WHITESPACE",exports2[3711]="ER_SRS_ORGANIZATION_CANT_BE_EMPTY_OR_WHITESPACE",exports2[3712]="ER_SRS_ID_ALREADY_EXISTS",exports2[3713]="ER_WARN_SRS_ID_ALREADY_EXISTS",exports2[3714]="ER_CANT_MODIFY_SRID_0",exports2[3715]="ER_WARN_RESERVED_SRID_RANGE",exports2[3716]="ER_CANT_MODIFY_SRS_USED_BY_COLUMN",exports2[3717]="ER_SRS_INVALID_CHARACTER_IN_ATTRIBUTE",exports2[3718]="ER_SRS_ATTRIBUTE_STRING_TOO_LONG",exports2[3719]="ER_DEPRECATED_UTF8_A\
LIAS",exports2[3720]="ER_DEPRECATED_NATIONAL",exports2[3721]="ER_INVALID_DEFAULT_UTF8MB4_COLLATION",exports2[3722]="ER_UNABLE_TO_COLLECT_LOG_STATUS",exports2[3723]="ER_RESERVED_TABLESPACE_NAME",exports2[3724]="ER_UNABLE_TO_SET_OPTION",exports2[3725]="ER_REPLICA_POSSIBLY_DIVERGED_AFTER_DDL",exports2[3726]="ER_SRS_NOT_GEOGRAPHIC",exports2[3727]="ER_POLYGON_TOO_LARGE",exports2[3728]="ER_SPATIAL_UNIQUE_INDEX",exports2[3729]="ER_INDEX_TYPE_NOT_SUPPORTED_FOR_SPATIAL_INDEX",exports2[3730]="ER_FK_CANNOT\
_DROP_PARENT",exports2[3731]="ER_GEOMETRY_PARAM_LONGITUDE_OUT_OF_RANGE",exports2[3732]="ER_GEOMETRY_PARAM_LATITUDE_OUT_OF_RANGE",exports2[3733]="ER_FK_CANNOT_USE_VIRTUAL_COLUMN",exports2[3734]="ER_FK_NO_COLUMN_PARENT",exports2[3735]="ER_CANT_SET_ERROR_SUPPRESSION_LIST",exports2[3736]="ER_SRS_GEOGCS_INVALID_AXES",exports2[3737]="ER_SRS_INVALID_SEMI_MAJOR_AXIS",exports2[3738]="ER_SRS_INVALID_INVERSE_FLATTENING",exports2[3739]="ER_SRS_INVALID_ANGULAR_UNIT",exports2[3740]="ER_SRS_INVALID_PRIME_MERID\
IAN",exports2[3741]="ER_TRANSFORM_SOURCE_SRS_NOT_SUPPORTED",exports2[3742]="ER_TRANSFORM_TARGET_SRS_NOT_SUPPORTED",exports2[3743]="ER_TRANSFORM_SOURCE_SRS_MISSING_TOWGS84",exports2[3744]="ER_TRANSFORM_TARGET_SRS_MISSING_TOWGS84",exports2[3745]="ER_TEMP_TABLE_PREVENTS_SWITCH_SESSION_BINLOG_FORMAT",exports2[3746]="ER_TEMP_TABLE_PREVENTS_SWITCH_GLOBAL_BINLOG_FORMAT",exports2[3747]="ER_RUNNING_APPLIER_PREVENTS_SWITCH_GLOBAL_BINLOG_FORMAT",exports2[3748]="ER_CLIENT_GTID_UNSAFE_CREATE_DROP_TEMP_TABLE_\
IN_TRX_IN_SBR",exports2[3749]="ER_XA_CANT_CREATE_MDL_BACKUP",exports2[3750]="ER_TABLE_WITHOUT_PK",exports2[3751]="ER_WARN_DATA_TRUNCATED_FUNCTIONAL_INDEX",exports2[3752]="ER_WARN_DATA_OUT_OF_RANGE_FUNCTIONAL_INDEX",exports2[3753]="ER_FUNCTIONAL_INDEX_ON_JSON_OR_GEOMETRY_FUNCTION",exports2[3754]="ER_FUNCTIONAL_INDEX_REF_AUTO_INCREMENT",exports2[3755]="ER_CANNOT_DROP_COLUMN_FUNCTIONAL_INDEX",exports2[3756]="ER_FUNCTIONAL_INDEX_PRIMARY_KEY",exports2[3757]="ER_FUNCTIONAL_INDEX_ON_LOB",exports2[3758]=
"ER_FUNCTIONAL_INDEX_FUNCTION_IS_NOT_ALLOWED",exports2[3759]="ER_FULLTEXT_FUNCTIONAL_INDEX",exports2[3760]="ER_SPATIAL_FUNCTIONAL_INDEX",exports2[3761]="ER_WRONG_KEY_COLUMN_FUNCTIONAL_INDEX",exports2[3762]="ER_FUNCTIONAL_INDEX_ON_FIELD",exports2[3763]="ER_GENERATED_COLUMN_NAMED_FUNCTION_IS_NOT_ALLOWED",exports2[3764]="ER_GENERATED_COLUMN_ROW_VALUE",exports2[3765]="ER_GENERATED_COLUMN_VARIABLES",exports2[3766]="ER_DEPENDENT_BY_DEFAULT_GENERATED_VALUE",exports2[3767]="ER_DEFAULT_VAL_GENERATED_NON_\
PRIOR",exports2[3768]="ER_DEFAULT_VAL_GENERATED_REF_AUTO_INC",exports2[3769]="ER_DEFAULT_VAL_GENERATED_FUNCTION_IS_NOT_ALLOWED",exports2[3770]="ER_DEFAULT_VAL_GENERATED_NAMED_FUNCTION_IS_NOT_ALLOWED",exports2[3771]="ER_DEFAULT_VAL_GENERATED_ROW_VALUE",exports2[3772]="ER_DEFAULT_VAL_GENERATED_VARIABLES",exports2[3773]="ER_DEFAULT_AS_VAL_GENERATED",exports2[3774]="ER_UNSUPPORTED_ACTION_ON_DEFAULT_VAL_GENERATED",exports2[3775]="ER_GTID_UNSAFE_ALTER_ADD_COL_WITH_DEFAULT_EXPRESSION",exports2[3776]="E\
R_FK_CANNOT_CHANGE_ENGINE",exports2[3777]="ER_WARN_DEPRECATED_USER_SET_EXPR",exports2[3778]="ER_WARN_DEPRECATED_UTF8MB3_COLLATION",exports2[3779]="ER_WARN_DEPRECATED_NESTED_COMMENT_SYNTAX",exports2[3780]="ER_FK_INCOMPATIBLE_COLUMNS",exports2[3781]="ER_GR_HOLD_WAIT_TIMEOUT",exports2[3782]="ER_GR_HOLD_KILLED",exports2[3783]="ER_GR_HOLD_MEMBER_STATUS_ERROR",exports2[3784]="ER_RPL_ENCRYPTION_FAILED_TO_FETCH_KEY",exports2[3785]="ER_RPL_ENCRYPTION_KEY_NOT_FOUND",exports2[3786]="ER_RPL_ENCRYPTION_KEYRI\
NG_INVALID_KEY",exports2[3787]="ER_RPL_ENCRYPTION_HEADER_ERROR",exports2[3788]="ER_RPL_ENCRYPTION_FAILED_TO_ROTATE_LOGS",exports2[3789]="ER_RPL_ENCRYPTION_KEY_EXISTS_UNEXPECTED",exports2[3790]="ER_RPL_ENCRYPTION_FAILED_TO_GENERATE_KEY",exports2[3791]="ER_RPL_ENCRYPTION_FAILED_TO_STORE_KEY",exports2[3792]="ER_RPL_ENCRYPTION_FAILED_TO_REMOVE_KEY",exports2[3793]="ER_RPL_ENCRYPTION_UNABLE_TO_CHANGE_OPTION",exports2[3794]="ER_RPL_ENCRYPTION_MASTER_KEY_RECOVERY_FAILED",exports2[3795]="ER_SLOW_LOG_MODE\
_IGNORED_WHEN_NOT_LOGGING_TO_FILE",exports2[3796]="ER_GRP_TRX_CONSISTENCY_NOT_ALLOWED",exports2[3797]="ER_GRP_TRX_CONSISTENCY_BEFORE",exports2[3798]="ER_GRP_TRX_CONSISTENCY_AFTER_ON_TRX_BEGIN",exports2[3799]="ER_GRP_TRX_CONSISTENCY_BEGIN_NOT_ALLOWED",exports2[3800]="ER_FUNCTIONAL_INDEX_ROW_VALUE_IS_NOT_ALLOWED",exports2[3801]="ER_RPL_ENCRYPTION_FAILED_TO_ENCRYPT",exports2[3802]="ER_PAGE_TRACKING_NOT_STARTED",exports2[3803]="ER_PAGE_TRACKING_RANGE_NOT_TRACKED",exports2[3804]="ER_PAGE_TRACKING_CAN\
NOT_PURGE",exports2[3805]="ER_RPL_ENCRYPTION_CANNOT_ROTATE_BINLOG_MASTER_KEY",exports2[3806]="ER_BINLOG_MASTER_KEY_RECOVERY_OUT_OF_COMBINATION",exports2[3807]="ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_OPERATE_KEY",exports2[3808]="ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_ROTATE_LOGS",exports2[3809]="ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_REENCRYPT_LOG",exports2[3810]="ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_CLEANUP_UNUSED_KEYS",exports2[3811]="ER_BINLOG_MASTER_KEY_ROTATION_FAIL_TO_CLEANUP_AUX_KEY",exports2[3812]=
"ER_NON_BOOLEAN_EXPR_FOR_CHECK_CONSTRAINT",exports2[3813]="ER_COLUMN_CHECK_CONSTRAINT_REFERENCES_OTHER_COLUMN",exports2[3814]="ER_CHECK_CONSTRAINT_NAMED_FUNCTION_IS_NOT_ALLOWED",exports2[3815]="ER_CHECK_CONSTRAINT_FUNCTION_IS_NOT_ALLOWED",exports2[3816]="ER_CHECK_CONSTRAINT_VARIABLES",exports2[3817]="ER_CHECK_CONSTRAINT_ROW_VALUE",exports2[3818]="ER_CHECK_CONSTRAINT_REFERS_AUTO_INCREMENT_COLUMN",exports2[3819]="ER_CHECK_CONSTRAINT_VIOLATED",exports2[3820]="ER_CHECK_CONSTRAINT_REFERS_UNKNOWN_COLU\
MN",exports2[3821]="ER_CHECK_CONSTRAINT_NOT_FOUND",exports2[3822]="ER_CHECK_CONSTRAINT_DUP_NAME",exports2[3823]="ER_CHECK_CONSTRAINT_CLAUSE_USING_FK_REFER_ACTION_COLUMN",exports2[3824]="WARN_UNENCRYPTED_TABLE_IN_ENCRYPTED_DB",exports2[3825]="ER_INVALID_ENCRYPTION_REQUEST",exports2[3826]="ER_CANNOT_SET_TABLE_ENCRYPTION",exports2[3827]="ER_CANNOT_SET_DATABASE_ENCRYPTION",exports2[3828]="ER_CANNOT_SET_TABLESPACE_ENCRYPTION",exports2[3829]="ER_TABLESPACE_CANNOT_BE_ENCRYPTED",exports2[3830]="ER_TABLE\
SPACE_CANNOT_BE_DECRYPTED",exports2[3831]="ER_TABLESPACE_TYPE_UNKNOWN",exports2[3832]="ER_TARGET_TABLESPACE_UNENCRYPTED",exports2[3833]="ER_CANNOT_USE_ENCRYPTION_CLAUSE",exports2[3834]="ER_INVALID_MULTIPLE_CLAUSES",exports2[3835]="ER_UNSUPPORTED_USE_OF_GRANT_AS",exports2[3836]="ER_UKNOWN_AUTH_ID_OR_ACCESS_DENIED_FOR_GRANT_AS",exports2[3837]="ER_DEPENDENT_BY_FUNCTIONAL_INDEX",exports2[3838]="ER_PLUGIN_NOT_EARLY",exports2[3839]="ER_INNODB_REDO_LOG_ARCHIVE_START_SUBDIR_PATH",exports2[3840]="ER_INNO\
DB_REDO_LOG_ARCHIVE_START_TIMEOUT",exports2[3841]="ER_INNODB_REDO_LOG_ARCHIVE_DIRS_INVALID",exports2[3842]="ER_INNODB_REDO_LOG_ARCHIVE_LABEL_NOT_FOUND",exports2[3843]="ER_INNODB_REDO_LOG_ARCHIVE_DIR_EMPTY",exports2[3844]="ER_INNODB_REDO_LOG_ARCHIVE_NO_SUCH_DIR",exports2[3845]="ER_INNODB_REDO_LOG_ARCHIVE_DIR_CLASH",exports2[3846]="ER_INNODB_REDO_LOG_ARCHIVE_DIR_PERMISSIONS",exports2[3847]="ER_INNODB_REDO_LOG_ARCHIVE_FILE_CREATE",exports2[3848]="ER_INNODB_REDO_LOG_ARCHIVE_ACTIVE",exports2[3849]="E\
R_INNODB_REDO_LOG_ARCHIVE_INACTIVE",exports2[3850]="ER_INNODB_REDO_LOG_ARCHIVE_FAILED",exports2[3851]="ER_INNODB_REDO_LOG_ARCHIVE_SESSION",exports2[3852]="ER_STD_REGEX_ERROR",exports2[3853]="ER_INVALID_JSON_TYPE",exports2[3854]="ER_CANNOT_CONVERT_STRING",exports2[3855]="ER_DEPENDENT_BY_PARTITION_FUNC",exports2[3856]="ER_WARN_DEPRECATED_FLOAT_AUTO_INCREMENT",exports2[3857]="ER_RPL_CANT_STOP_REPLICA_WHILE_LOCKED_BACKUP",exports2[3858]="ER_WARN_DEPRECATED_FLOAT_DIGITS",exports2[3859]="ER_WARN_DEPRE\
CATED_FLOAT_UNSIGNED",exports2[3860]="ER_WARN_DEPRECATED_INTEGER_DISPLAY_WIDTH",exports2[3861]="ER_WARN_DEPRECATED_ZEROFILL",exports2[3862]="ER_CLONE_DONOR",exports2[3863]="ER_CLONE_PROTOCOL",exports2[3864]="ER_CLONE_DONOR_VERSION",exports2[3865]="ER_CLONE_OS",exports2[3866]="ER_CLONE_PLATFORM",exports2[3867]="ER_CLONE_CHARSET",exports2[3868]="ER_CLONE_CONFIG",exports2[3869]="ER_CLONE_SYS_CONFIG",exports2[3870]="ER_CLONE_PLUGIN_MATCH",exports2[3871]="ER_CLONE_LOOPBACK",exports2[3872]="ER_CLONE_E\
NCRYPTION",exports2[3873]="ER_CLONE_DISK_SPACE",exports2[3874]="ER_CLONE_IN_PROGRESS",exports2[3875]="ER_CLONE_DISALLOWED",exports2[3876]="ER_CANNOT_GRANT_ROLES_TO_ANONYMOUS_USER",exports2[3877]="ER_SECONDARY_ENGINE_PLUGIN",exports2[3878]="ER_SECOND_PASSWORD_CANNOT_BE_EMPTY",exports2[3879]="ER_DB_ACCESS_DENIED",exports2[3880]="ER_DA_AUTH_ID_WITH_SYSTEM_USER_PRIV_IN_MANDATORY_ROLES",exports2[3881]="ER_DA_RPL_GTID_TABLE_CANNOT_OPEN",exports2[3882]="ER_GEOMETRY_IN_UNKNOWN_LENGTH_UNIT",exports2[3883]=
"ER_DA_PLUGIN_INSTALL_ERROR",exports2[3884]="ER_NO_SESSION_TEMP",exports2[3885]="ER_DA_UNKNOWN_ERROR_NUMBER",exports2[3886]="ER_COLUMN_CHANGE_SIZE",exports2[3887]="ER_REGEXP_INVALID_CAPTURE_GROUP_NAME",exports2[3888]="ER_DA_SSL_LIBRARY_ERROR",exports2[3889]="ER_SECONDARY_ENGINE",exports2[3890]="ER_SECONDARY_ENGINE_DDL",exports2[3891]="ER_INCORRECT_CURRENT_PASSWORD",exports2[3892]="ER_MISSING_CURRENT_PASSWORD",exports2[3893]="ER_CURRENT_PASSWORD_NOT_REQUIRED",exports2[3894]="ER_PASSWORD_CANNOT_BE\
_RETAINED_ON_PLUGIN_CHANGE",exports2[3895]="ER_CURRENT_PASSWORD_CANNOT_BE_RETAINED",exports2[3896]="ER_PARTIAL_REVOKES_EXIST",exports2[3897]="ER_CANNOT_GRANT_SYSTEM_PRIV_TO_MANDATORY_ROLE",exports2[3898]="ER_XA_REPLICATION_FILTERS",exports2[3899]="ER_UNSUPPORTED_SQL_MODE",exports2[3900]="ER_REGEXP_INVALID_FLAG",exports2[3901]="ER_PARTIAL_REVOKE_AND_DB_GRANT_BOTH_EXISTS",exports2[3902]="ER_UNIT_NOT_FOUND",exports2[3903]="ER_INVALID_JSON_VALUE_FOR_FUNC_INDEX",exports2[3904]="ER_JSON_VALUE_OUT_OF_R\
ANGE_FOR_FUNC_INDEX",exports2[3905]="ER_EXCEEDED_MV_KEYS_NUM",exports2[3906]="ER_EXCEEDED_MV_KEYS_SPACE",exports2[3907]="ER_FUNCTIONAL_INDEX_DATA_IS_TOO_LONG",exports2[3908]="ER_WRONG_MVI_VALUE",exports2[3909]="ER_WARN_FUNC_INDEX_NOT_APPLICABLE",exports2[3910]="ER_GRP_RPL_UDF_ERROR",exports2[3911]="ER_UPDATE_GTID_PURGED_WITH_GR",exports2[3912]="ER_GROUPING_ON_TIMESTAMP_IN_DST",exports2[3913]="ER_TABLE_NAME_CAUSES_TOO_LONG_PATH",exports2[3914]="ER_AUDIT_LOG_INSUFFICIENT_PRIVILEGE",exports2[3915]=
"ER_AUDIT_LOG_PASSWORD_HAS_BEEN_COPIED",exports2[3916]="ER_DA_GRP_RPL_STARTED_AUTO_REJOIN",exports2[3917]="ER_SYSVAR_CHANGE_DURING_QUERY",exports2[3918]="ER_GLOBSTAT_CHANGE_DURING_QUERY",exports2[3919]="ER_GRP_RPL_MESSAGE_SERVICE_INIT_FAILURE",exports2[3920]="ER_CHANGE_SOURCE_WRONG_COMPRESSION_ALGORITHM_CLIENT",exports2[3921]="ER_CHANGE_SOURCE_WRONG_COMPRESSION_LEVEL_CLIENT",exports2[3922]="ER_WRONG_COMPRESSION_ALGORITHM_CLIENT",exports2[3923]="ER_WRONG_COMPRESSION_LEVEL_CLIENT",exports2[3924]="\
ER_CHANGE_SOURCE_WRONG_COMPRESSION_ALGORITHM_LIST_CLIENT",exports2[3925]="ER_CLIENT_PRIVILEGE_CHECKS_USER_CANNOT_BE_ANONYMOUS",exports2[3926]="ER_CLIENT_PRIVILEGE_CHECKS_USER_DOES_NOT_EXIST",exports2[3927]="ER_CLIENT_PRIVILEGE_CHECKS_USER_CORRUPT",exports2[3928]="ER_CLIENT_PRIVILEGE_CHECKS_USER_NEEDS_RPL_APPLIER_PRIV",exports2[3929]="ER_WARN_DA_PRIVILEGE_NOT_REGISTERED",exports2[3930]="ER_CLIENT_KEYRING_UDF_KEY_INVALID",exports2[3931]="ER_CLIENT_KEYRING_UDF_KEY_TYPE_INVALID",exports2[3932]="ER_C\
LIENT_KEYRING_UDF_KEY_TOO_LONG",exports2[3933]="ER_CLIENT_KEYRING_UDF_KEY_TYPE_TOO_LONG",exports2[3934]="ER_JSON_SCHEMA_VALIDATION_ERROR_WITH_DETAILED_REPORT",exports2[3935]="ER_DA_UDF_INVALID_CHARSET_SPECIFIED",exports2[3936]="ER_DA_UDF_INVALID_CHARSET",exports2[3937]="ER_DA_UDF_INVALID_COLLATION",exports2[3938]="ER_DA_UDF_INVALID_EXTENSION_ARGUMENT_TYPE",exports2[3939]="ER_MULTIPLE_CONSTRAINTS_WITH_SAME_NAME",exports2[3940]="ER_CONSTRAINT_NOT_FOUND",exports2[3941]="ER_ALTER_CONSTRAINT_ENFORCEM\
ENT_NOT_SUPPORTED",exports2[3942]="ER_TABLE_VALUE_CONSTRUCTOR_MUST_HAVE_COLUMNS",exports2[3943]="ER_TABLE_VALUE_CONSTRUCTOR_CANNOT_HAVE_DEFAULT",exports2[3944]="ER_CLIENT_QUERY_FAILURE_INVALID_NON_ROW_FORMAT",exports2[3945]="ER_REQUIRE_ROW_FORMAT_INVALID_VALUE",exports2[3946]="ER_FAILED_TO_DETERMINE_IF_ROLE_IS_MANDATORY",exports2[3947]="ER_FAILED_TO_FETCH_MANDATORY_ROLE_LIST",exports2[3948]="ER_CLIENT_LOCAL_FILES_DISABLED",exports2[3949]="ER_IMP_INCOMPATIBLE_CFG_VERSION",exports2[3950]="ER_DA_OO\
M",exports2[3951]="ER_DA_UDF_INVALID_ARGUMENT_TO_SET_CHARSET",exports2[3952]="ER_DA_UDF_INVALID_RETURN_TYPE_TO_SET_CHARSET",exports2[3953]="ER_MULTIPLE_INTO_CLAUSES",exports2[3954]="ER_MISPLACED_INTO",exports2[3955]="ER_USER_ACCESS_DENIED_FOR_USER_ACCOUNT_BLOCKED_BY_PASSWORD_LOCK",exports2[3956]="ER_WARN_DEPRECATED_YEAR_UNSIGNED",exports2[3957]="ER_CLONE_NETWORK_PACKET",exports2[3958]="ER_SDI_OPERATION_FAILED_MISSING_RECORD",exports2[3959]="ER_DEPENDENT_BY_CHECK_CONSTRAINT",exports2[3960]="ER_GR\
P_OPERATION_NOT_ALLOWED_GR_MUST_STOP",exports2[3961]="ER_WARN_DEPRECATED_JSON_TABLE_ON_ERROR_ON_EMPTY",exports2[3962]="ER_WARN_DEPRECATED_INNER_INTO",exports2[3963]="ER_WARN_DEPRECATED_VALUES_FUNCTION_ALWAYS_NULL",exports2[3964]="ER_WARN_DEPRECATED_SQL_CALC_FOUND_ROWS",exports2[3965]="ER_WARN_DEPRECATED_FOUND_ROWS",exports2[3966]="ER_MISSING_JSON_VALUE",exports2[3967]="ER_MULTIPLE_JSON_VALUES",exports2[3968]="ER_HOSTNAME_TOO_LONG",exports2[3969]="ER_WARN_CLIENT_DEPRECATED_PARTITION_PREFIX_KEY",exports2[3970]=
"ER_GROUP_REPLICATION_USER_EMPTY_MSG",exports2[3971]="ER_GROUP_REPLICATION_USER_MANDATORY_MSG",exports2[3972]="ER_GROUP_REPLICATION_PASSWORD_LENGTH",exports2[3973]="ER_SUBQUERY_TRANSFORM_REJECTED",exports2[3974]="ER_DA_GRP_RPL_RECOVERY_ENDPOINT_FORMAT",exports2[3975]="ER_DA_GRP_RPL_RECOVERY_ENDPOINT_INVALID",exports2[3976]="ER_WRONG_VALUE_FOR_VAR_PLUS_ACTIONABLE_PART",exports2[3977]="ER_STATEMENT_NOT_ALLOWED_AFTER_START_TRANSACTION",exports2[3978]="ER_FOREIGN_KEY_WITH_ATOMIC_CREATE_SELECT",exports2[3979]=
"ER_NOT_ALLOWED_WITH_START_TRANSACTION",exports2[3980]="ER_INVALID_JSON_ATTRIBUTE",exports2[3981]="ER_ENGINE_ATTRIBUTE_NOT_SUPPORTED",exports2[3982]="ER_INVALID_USER_ATTRIBUTE_JSON",exports2[3983]="ER_INNODB_REDO_DISABLED",exports2[3984]="ER_INNODB_REDO_ARCHIVING_ENABLED",exports2[3985]="ER_MDL_OUT_OF_RESOURCES",exports2[3986]="ER_IMPLICIT_COMPARISON_FOR_JSON",exports2[3987]="ER_FUNCTION_DOES_NOT_SUPPORT_CHARACTER_SET",exports2[3988]="ER_IMPOSSIBLE_STRING_CONVERSION",exports2[3989]="ER_SCHEMA_RE\
AD_ONLY",exports2[3990]="ER_RPL_ASYNC_RECONNECT_GTID_MODE_OFF",exports2[3991]="ER_RPL_ASYNC_RECONNECT_AUTO_POSITION_OFF",exports2[3992]="ER_DISABLE_GTID_MODE_REQUIRES_ASYNC_RECONNECT_OFF",exports2[3993]="ER_DISABLE_AUTO_POSITION_REQUIRES_ASYNC_RECONNECT_OFF",exports2[3994]="ER_INVALID_PARAMETER_USE",exports2[3995]="ER_CHARACTER_SET_MISMATCH",exports2[3996]="ER_WARN_VAR_VALUE_CHANGE_NOT_SUPPORTED",exports2[3997]="ER_INVALID_TIME_ZONE_INTERVAL",exports2[3998]="ER_INVALID_CAST",exports2[3999]="ER_H\
YPERGRAPH_NOT_SUPPORTED_YET",exports2[4e3]="ER_WARN_HYPERGRAPH_EXPERIMENTAL",exports2[4001]="ER_DA_NO_ERROR_LOG_PARSER_CONFIGURED",exports2[4002]="ER_DA_ERROR_LOG_TABLE_DISABLED",exports2[4003]="ER_DA_ERROR_LOG_MULTIPLE_FILTERS",exports2[4004]="ER_DA_CANT_OPEN_ERROR_LOG",exports2[4005]="ER_USER_REFERENCED_AS_DEFINER",exports2[4006]="ER_CANNOT_USER_REFERENCED_AS_DEFINER",exports2[4007]="ER_REGEX_NUMBER_TOO_BIG",exports2[4008]="ER_SPVAR_NONINTEGER_TYPE",exports2[4009]="WARN_UNSUPPORTED_ACL_TABLES_\
READ",exports2[4010]="ER_BINLOG_UNSAFE_ACL_TABLE_READ_IN_DML_DDL",exports2[4011]="ER_STOP_REPLICA_MONITOR_IO_THREAD_TIMEOUT",exports2[4012]="ER_STARTING_REPLICA_MONITOR_IO_THREAD",exports2[4013]="ER_CANT_USE_ANONYMOUS_TO_GTID_WITH_GTID_MODE_NOT_ON",exports2[4014]="ER_CANT_COMBINE_ANONYMOUS_TO_GTID_AND_AUTOPOSITION",exports2[4015]="ER_ASSIGN_GTIDS_TO_ANONYMOUS_TRANSACTIONS_REQUIRES_GTID_MODE_ON",exports2[4016]="ER_SQL_REPLICA_SKIP_COUNTER_USED_WITH_GTID_MODE_ON",exports2[4017]="ER_USING_ASSIGN_GT\
IDS_TO_ANONYMOUS_TRANSACTIONS_AS_LOCAL_OR_UUID",exports2[4018]="ER_CANT_SET_ANONYMOUS_TO_GTID_AND_WAIT_UNTIL_SQL_THD_AFTER_GTIDS",exports2[4019]="ER_CANT_SET_SQL_AFTER_OR_BEFORE_GTIDS_WITH_ANONYMOUS_TO_GTID",exports2[4020]="ER_ANONYMOUS_TO_GTID_UUID_SAME_AS_GROUP_NAME",exports2[4021]="ER_CANT_USE_SAME_UUID_AS_GROUP_NAME",exports2[4022]="ER_GRP_RPL_RECOVERY_CHANNEL_STILL_RUNNING",exports2[4023]="ER_INNODB_INVALID_AUTOEXTEND_SIZE_VALUE",exports2[4024]="ER_INNODB_INCOMPATIBLE_WITH_TABLESPACE",exports2[4025]=
"ER_INNODB_AUTOEXTEND_SIZE_OUT_OF_RANGE",exports2[4026]="ER_CANNOT_USE_AUTOEXTEND_SIZE_CLAUSE",exports2[4027]="ER_ROLE_GRANTED_TO_ITSELF",exports2[4028]="ER_TABLE_MUST_HAVE_A_VISIBLE_COLUMN",exports2[4029]="ER_INNODB_COMPRESSION_FAILURE",exports2[4030]="ER_WARN_ASYNC_CONN_FAILOVER_NETWORK_NAMESPACE",exports2[4031]="ER_CLIENT_INTERACTION_TIMEOUT",exports2[4032]="ER_INVALID_CAST_TO_GEOMETRY",exports2[4033]="ER_INVALID_CAST_POLYGON_RING_DIRECTION",exports2[4034]="ER_GIS_DIFFERENT_SRIDS_AGGREGATION",
exports2[4035]="ER_RELOAD_KEYRING_FAILURE",exports2[4036]="ER_SDI_GET_KEYS_INVALID_TABLESPACE",exports2[4037]="ER_CHANGE_RPL_SRC_WRONG_COMPRESSION_ALGORITHM_SIZE",exports2[4038]="ER_WARN_DEPRECATED_TLS_VERSION_FOR_CHANNEL_CLI",exports2[4039]="ER_CANT_USE_SAME_UUID_AS_VIEW_CHANGE_UUID",exports2[4040]="ER_ANONYMOUS_TO_GTID_UUID_SAME_AS_VIEW_CHANGE_UUID",exports2[4041]="ER_GRP_RPL_VIEW_CHANGE_UUID_FAIL_GET_VARIABLE",exports2[4042]="ER_WARN_ADUIT_LOG_MAX_SIZE_AND_PRUNE_SECONDS",exports2[4043]="ER_WA\
RN_ADUIT_LOG_MAX_SIZE_CLOSE_TO_ROTATE_ON_SIZE",exports2[4044]="ER_KERBEROS_CREATE_USER",exports2[4045]="ER_INSTALL_PLUGIN_CONFLICT_CLIENT",exports2[4046]="ER_DA_ERROR_LOG_COMPONENT_FLUSH_FAILED",exports2[4047]="ER_WARN_SQL_AFTER_MTS_GAPS_GAP_NOT_CALCULATED",exports2[4048]="ER_INVALID_ASSIGNMENT_TARGET",exports2[4049]="ER_OPERATION_NOT_ALLOWED_ON_GR_SECONDARY",exports2[4050]="ER_GRP_RPL_FAILOVER_CHANNEL_STATUS_PROPAGATION",exports2[4051]="ER_WARN_AUDIT_LOG_FORMAT_UNIX_TIMESTAMP_ONLY_WHEN_JSON",exports2[4052]=
"ER_INVALID_MFA_PLUGIN_SPECIFIED",exports2[4053]="ER_IDENTIFIED_BY_UNSUPPORTED",exports2[4054]="ER_INVALID_PLUGIN_FOR_REGISTRATION",exports2[4055]="ER_PLUGIN_REQUIRES_REGISTRATION",exports2[4056]="ER_MFA_METHOD_EXISTS",exports2[4057]="ER_MFA_METHOD_NOT_EXISTS",exports2[4058]="ER_AUTHENTICATION_POLICY_MISMATCH",exports2[4059]="ER_PLUGIN_REGISTRATION_DONE",exports2[4060]="ER_INVALID_USER_FOR_REGISTRATION",exports2[4061]="ER_USER_REGISTRATION_FAILED",exports2[4062]="ER_MFA_METHODS_INVALID_ORDER",exports2[4063]=
"ER_MFA_METHODS_IDENTICAL",exports2[4064]="ER_INVALID_MFA_OPERATIONS_FOR_PASSWORDLESS_USER",exports2[4065]="ER_CHANGE_REPLICATION_SOURCE_NO_OPTIONS_FOR_GTID_ONLY",exports2[4066]="ER_CHANGE_REP_SOURCE_CANT_DISABLE_REQ_ROW_FORMAT_WITH_GTID_ONLY",exports2[4067]="ER_CHANGE_REP_SOURCE_CANT_DISABLE_AUTO_POSITION_WITH_GTID_ONLY",exports2[4068]="ER_CHANGE_REP_SOURCE_CANT_DISABLE_GTID_ONLY_WITHOUT_POSITIONS",exports2[4069]="ER_CHANGE_REP_SOURCE_CANT_DISABLE_AUTO_POS_WITHOUT_POSITIONS",exports2[4070]="ER_\
CHANGE_REP_SOURCE_GR_CHANNEL_WITH_GTID_MODE_NOT_ON",exports2[4071]="ER_CANT_USE_GTID_ONLY_WITH_GTID_MODE_NOT_ON",exports2[4072]="ER_WARN_C_DISABLE_GTID_ONLY_WITH_SOURCE_AUTO_POS_INVALID_POS",exports2[4073]="ER_DA_SSL_FIPS_MODE_ERROR",exports2[4074]="ER_VALUE_OUT_OF_RANGE",exports2[4075]="ER_FULLTEXT_WITH_ROLLUP",exports2[4076]="ER_REGEXP_MISSING_RESOURCE",exports2[4077]="ER_WARN_REGEXP_USING_DEFAULT",exports2[4078]="ER_REGEXP_MISSING_FILE",exports2[4079]="ER_WARN_DEPRECATED_COLLATION",exports2[4080]=
"ER_CONCURRENT_PROCEDURE_USAGE",exports2[4081]="ER_DA_GLOBAL_CONN_LIMIT",exports2[4082]="ER_DA_CONN_LIMIT",exports2[4083]="ER_ALTER_OPERATION_NOT_SUPPORTED_REASON_COLUMN_TYPE_INSTANT",exports2[4084]="ER_WARN_SF_UDF_NAME_COLLISION",exports2[4085]="ER_CANNOT_PURGE_BINLOG_WITH_BACKUP_LOCK",exports2[4086]="ER_TOO_MANY_WINDOWS",exports2[4087]="ER_MYSQLBACKUP_CLIENT_MSG",exports2[4088]="ER_COMMENT_CONTAINS_INVALID_STRING",exports2[4089]="ER_DEFINITION_CONTAINS_INVALID_STRING",exports2[4090]="ER_CANT_E\
XECUTE_COMMAND_WITH_ASSIGNED_GTID_NEXT",exports2[4091]="ER_XA_TEMP_TABLE",exports2[4092]="ER_INNODB_MAX_ROW_VERSION",exports2[4093]="ER_INNODB_INSTANT_ADD_NOT_SUPPORTED_MAX_SIZE",exports2[4094]="ER_OPERATION_NOT_ALLOWED_WHILE_PRIMARY_CHANGE_IS_RUNNING",exports2[4095]="ER_WARN_DEPRECATED_DATETIME_DELIMITER",exports2[4096]="ER_WARN_DEPRECATED_SUPERFLUOUS_DELIMITER",exports2[4097]="ER_CANNOT_PERSIST_SENSITIVE_VARIABLES",exports2[4098]="ER_WARN_CANNOT_SECURELY_PERSIST_SENSITIVE_VARIABLES",exports2[4099]=
"ER_WARN_TRG_ALREADY_EXISTS",exports2[4100]="ER_IF_NOT_EXISTS_UNSUPPORTED_TRG_EXISTS_ON_DIFFERENT_TABLE",exports2[4101]="ER_IF_NOT_EXISTS_UNSUPPORTED_UDF_NATIVE_FCT_NAME_COLLISION",exports2[4102]="ER_SET_PASSWORD_AUTH_PLUGIN_ERROR",exports2[4103]="ER_REDUCED_DBLWR_FILE_CORRUPTED",exports2[4104]="ER_REDUCED_DBLWR_PAGE_FOUND",exports2[4105]="ER_SRS_INVALID_LATITUDE_OF_ORIGIN",exports2[4106]="ER_SRS_INVALID_LONGITUDE_OF_ORIGIN",exports2[4107]="ER_SRS_UNUSED_PROJ_PARAMETER_PRESENT",exports2[4108]="E\
R_GIPK_COLUMN_EXISTS",exports2[4109]="ER_GIPK_FAILED_AUTOINC_COLUMN_EXISTS",exports2[4110]="ER_GIPK_COLUMN_ALTER_NOT_ALLOWED",exports2[4111]="ER_DROP_PK_COLUMN_TO_DROP_GIPK",exports2[4112]="ER_CREATE_SELECT_WITH_GIPK_DISALLOWED_IN_SBR",exports2[4113]="ER_DA_EXPIRE_LOGS_DAYS_IGNORED",exports2[4114]="ER_CTE_RECURSIVE_NOT_UNION",exports2[4115]="ER_COMMAND_BACKEND_FAILED_TO_FETCH_SECURITY_CTX",exports2[4116]="ER_COMMAND_SERVICE_BACKEND_FAILED",exports2[4117]="ER_CLIENT_FILE_PRIVILEGE_FOR_REPLICATION\
_CHECKS",exports2[4118]="ER_GROUP_REPLICATION_FORCE_MEMBERS_COMMAND_FAILURE",exports2[4119]="ER_WARN_DEPRECATED_IDENT",exports2[4120]="ER_INTERSECT_ALL_MAX_DUPLICATES_EXCEEDED",exports2[4121]="ER_TP_QUERY_THRS_PER_GRP_EXCEEDS_TXN_THR_LIMIT",exports2[4122]="ER_BAD_TIMESTAMP_FORMAT",exports2[4123]="ER_SHAPE_PRIDICTION_UDF",exports2[4124]="ER_SRS_INVALID_HEIGHT",exports2[4125]="ER_SRS_INVALID_SCALING",exports2[4126]="ER_SRS_INVALID_ZONE_WIDTH",exports2[4127]="ER_SRS_INVALID_LATITUDE_POLAR_STERE_VAR\
_A",exports2[4128]="ER_WARN_DEPRECATED_CLIENT_NO_SCHEMA_OPTION",exports2[4129]="ER_TABLE_NOT_EMPTY",exports2[4130]="ER_TABLE_NO_PRIMARY_KEY",exports2[4131]="ER_TABLE_IN_SHARED_TABLESPACE",exports2[4132]="ER_INDEX_OTHER_THAN_PK",exports2[4133]="ER_LOAD_BULK_DATA_UNSORTED",exports2[4134]="ER_BULK_EXECUTOR_ERROR",exports2[4135]="ER_BULK_READER_LIBCURL_INIT_FAILED",exports2[4136]="ER_BULK_READER_LIBCURL_ERROR",exports2[4137]="ER_BULK_READER_SERVER_ERROR",exports2[4138]="ER_BULK_READER_COMMUNICATION_\
ERROR",exports2[4139]="ER_BULK_LOAD_DATA_FAILED",exports2[4140]="ER_BULK_LOADER_COLUMN_TOO_BIG_FOR_LEFTOVER_BUFFER",exports2[4141]="ER_BULK_LOADER_COMPONENT_ERROR",exports2[4142]="ER_BULK_LOADER_FILE_CONTAINS_LESS_LINES_THAN_IGNORE_CLAUSE",exports2[4143]="ER_BULK_PARSER_MISSING_ENCLOSED_BY",exports2[4144]="ER_BULK_PARSER_ROW_BUFFER_MAX_TOTAL_COLS_EXCEEDED",exports2[4145]="ER_BULK_PARSER_COPY_BUFFER_SIZE_EXCEEDED",exports2[4146]="ER_BULK_PARSER_UNEXPECTED_END_OF_INPUT",exports2[4147]="ER_BULK_PAR\
SER_UNEXPECTED_ROW_TERMINATOR",exports2[4148]="ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_ENDING_ENCLOSED_BY",exports2[4149]="ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_NULL_ESCAPE",exports2[4150]="ER_BULK_PARSER_UNEXPECTED_CHAR_AFTER_COLUMN_TERMINATOR",exports2[4151]="ER_BULK_PARSER_INCOMPLETE_ESCAPE_SEQUENCE",exports2[4152]="ER_LOAD_BULK_DATA_FAILED",exports2[4153]="ER_LOAD_BULK_DATA_WRONG_VALUE_FOR_FIELD",exports2[4154]="ER_LOAD_BULK_DATA_WARN_NULL_TO_NOTNULL",exports2[4155]="ER_REQUIRE_TABLE_PRIMARY_KEY\
_CHECK_GENERATE_WITH_GR",exports2[4156]="ER_CANT_CHANGE_SYS_VAR_IN_READ_ONLY_MODE",exports2[4157]="ER_INNODB_INSTANT_ADD_DROP_NOT_SUPPORTED_MAX_SIZE",exports2[4158]="ER_INNODB_INSTANT_ADD_NOT_SUPPORTED_MAX_FIELDS",exports2[4159]="ER_CANT_SET_PERSISTED",exports2[4160]="ER_INSTALL_COMPONENT_SET_NULL_VALUE",exports2[4161]="ER_INSTALL_COMPONENT_SET_UNUSED_VALUE",exports2[4162]="ER_WARN_DEPRECATED_USER_DEFINED_COLLATIONS"}}),require_string=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/li\
b/parsers/string.js"(exports2){"use strict";var Iconv=(0,import_chunk_3HGJMKTK.require_lib)(),{createLRU}=require_lib3(),decoderCache=createLRU({max:500}),hasFastSlices=typeof Buffer.prototype.utf8Slice=="function"&&typeof Buffer.prototype.latin1Slice=="function"&&typeof Buffer.prototype.asciiSlice=="function";exports2.hasFastUtf8Write=typeof Buffer.prototype.utf8Write=="function";function shortAscii(b,s,length){if(b[s]>=128)return null;switch(length){case 1:{const c0=b[s];return c0<128?String.fromCharCode(
c0):null}case 2:{const c0=b[s],c1=b[s+1];return(c0|c1)<128?String.fromCharCode(c0,c1):null}case 3:{const c0=b[s],c1=b[s+1],c2=b[s+2];return(c0|c1|c2)<128?String.fromCharCode(c0,c1,c2):null}case 4:{const c0=b[s],c1=b[s+1],c2=b[s+2],c3=b[s+3];return(c0|c1|c2|c3)<128?String.fromCharCode(c0,c1,c2,c3):null}case 5:{const c0=b[s],c1=b[s+1],c2=b[s+2],c3=b[s+3],c4=b[s+4];return(c0|c1|c2|c3|c4)<128?String.fromCharCode(c0,c1,c2,c3,c4):null}case 6:{const c0=b[s],c1=b[s+1],c2=b[s+2],c3=b[s+3],c4=b[s+4],c5=b[s+
5];return(c0|c1|c2|c3|c4|c5)<128?String.fromCharCode(c0,c1,c2,c3,c4,c5):null}case 7:{const c0=b[s],c1=b[s+1],c2=b[s+2],c3=b[s+3],c4=b[s+4],c5=b[s+5],c6=b[s+6];return(c0|c1|c2|c3|c4|c5|c6)<128?String.fromCharCode(c0,c1,c2,c3,c4,c5,c6):null}case 8:{const c0=b[s],c1=b[s+1],c2=b[s+2],c3=b[s+3],c4=b[s+4],c5=b[s+5],c6=b[s+6],c7=b[s+7];return(c0|c1|c2|c3|c4|c5|c6|c7)<128?String.fromCharCode(c0,c1,c2,c3,c4,c5,c6,c7):null}default:return null}}exports2.SHORT_STRING_MAX_LENGTH=8,exports2.decodeShort=function(buffer,encoding,start,end){
if(hasFastSlices&&start>=0&&start<=end&&end<=buffer.length)switch(encoding){case"utf8":case"utf-8":{const short=shortAscii(buffer,start,end-start);return short!==null?short:buffer.utf8Slice(start,end)}case"latin1":case"binary":{const short=shortAscii(buffer,start,end-start);return short!==null?short:buffer.latin1Slice(start,end)}case"ascii":{const short=shortAscii(buffer,start,end-start);return short!==null?short:buffer.asciiSlice(start,end)}default:break}return exports2.decode(buffer,encoding,start,
end)},exports2.decode=function(buffer,encoding,start,end,options){if(hasFastSlices){const len=buffer.length;if(start<=0)start=0;else{if(start>=len)return"";start|=0}if(end===void 0||end>len?end=len:end|=0,end<=start)return"";switch(encoding){case"utf8":case"utf-8":return buffer.utf8Slice(start,end);case"latin1":case"binary":return buffer.latin1Slice(start,end);case"ascii":return buffer.asciiSlice(start,end);default:break}}if(Buffer.isEncoding(encoding))return buffer.toString(encoding,start,end);
let decoder;if(!options)decoder=decoderCache.get(encoding),decoder||(decoder=Iconv.getDecoder(encoding),decoderCache.set(encoding,decoder));else{const decoderArgs={encoding,options},decoderKey=JSON.stringify(decoderArgs);decoder=decoderCache.get(decoderKey),decoder||(decoder=Iconv.getDecoder(decoderArgs.encoding,decoderArgs.options),decoderCache.set(decoderKey,decoder))}const res=decoder.write(buffer.slice(start,end)),trail=decoder.end();return trail?res+trail:res},exports2.encode=function(string,encoding,options){
if(Buffer.isEncoding(encoding))return Buffer.from(string,encoding);const encoder=Iconv.getEncoder(encoding,options||{}),res=encoder.write(string),trail=encoder.end();return trail&&trail.length>0?Buffer.concat([res,trail]):res}}}),require_types=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/types.js"(exports2,module2){"use strict";module2.exports={0:"DECIMAL",1:"TINY",2:"SHORT",3:"LONG",4:"FLOAT",5:"DOUBLE",6:"NULL",7:"TIMESTAMP",8:"LONGLONG",9:"INT24",10:"DATE",11:"TIME",
12:"DATETIME",13:"YEAR",14:"NEWDATE",15:"VARCHAR",16:"BIT",242:"VECTOR",245:"JSON",246:"NEWDECIMAL",247:"ENUM",248:"SET",249:"TINY_BLOB",250:"MEDIUM_BLOB",251:"LONG_BLOB",252:"BLOB",253:"VAR_STRING",254:"STRING",255:"GEOMETRY"},module2.exports.DECIMAL=0,module2.exports.TINY=1,module2.exports.SHORT=2,module2.exports.LONG=3,module2.exports.FLOAT=4,module2.exports.DOUBLE=5,module2.exports.NULL=6,module2.exports.TIMESTAMP=7,module2.exports.LONGLONG=8,module2.exports.INT24=9,module2.exports.DATE=10,module2.
exports.TIME=11,module2.exports.DATETIME=12,module2.exports.YEAR=13,module2.exports.NEWDATE=14,module2.exports.VARCHAR=15,module2.exports.BIT=16,module2.exports.VECTOR=242,module2.exports.JSON=245,module2.exports.NEWDECIMAL=246,module2.exports.ENUM=247,module2.exports.SET=248,module2.exports.TINY_BLOB=249,module2.exports.MEDIUM_BLOB=250,module2.exports.LONG_BLOB=251,module2.exports.BLOB=252,module2.exports.VAR_STRING=253,module2.exports.STRING=254,module2.exports.GEOMETRY=255}}),require_helpers=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/helpers.js"(exports2){"use strict";function srcEscape(str){return JSON.stringify({[str]:1}).slice(1,-3)}exports2.srcEscape=srcEscape;var highlightFn,cardinalRecommended=!1;try{highlightFn=(0,import_chunk_PIRHQTI4.__require)("cardinal").highlight}catch{highlightFn=text=>(cardinalRecommended||(console.log("For nicer debug output consider install cardinal@^2.0.0"),cardinalRecommended=!0),text)}function printDebugWithCode(msg,code){console.log(`

${msg}:
`),console.log(`${highlightFn(code)}
`)}exports2.printDebugWithCode=printDebugWithCode;function typeMatch(type,list,Types){return Array.isArray(list)?list.some(t=>type===Types[t]):!!list}exports2.typeMatch=typeMatch;var privateObjectProps=new Set(["__defineGetter__","__defineSetter__","__lookupGetter__","__lookupSetter__","__proto__"]);exports2.privateObjectProps=privateObjectProps;var fieldEscape=(field,isEval=!0)=>{if(privateObjectProps.has(field))throw new Error(`The field name (${field}) can't be the same as an object's private\
 property.`);return isEval?srcEscape(field):field};exports2.fieldEscape=fieldEscape}}),require_local_date=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/local_date.js"(exports2,module2){"use strict";var Types=require_types(),helpers=require_helpers(),MS_PER_HOUR=36e5,MS_PER_DAY=864e5,MAX_CACHED_HOURS=4096,hourOffsets=new Map,lastTimezone=readTimezone();function readTimezone(){try{return process.env.TZ}catch{return}}function checkTimezone(){const timezone=readTimezone();timezone!==
lastTimezone&&(lastTimezone=timezone,hourOffsets.clear())}function daysFromCivil(year,month,day){const y=month<=2?year-1:year,era=Math.floor(y/400),yearOfEra=y-era*400,dayOfYear=((153*((month+9)%12)+2)/5|0)+day-1,dayOfEra=yearOfEra*365+(yearOfEra/4|0)-(yearOfEra/100|0)+dayOfYear;return era*146097+dayOfEra-719468}function localTime(wallTime){const wall=new Date(wallTime);return new Date(wall.getUTCFullYear(),wall.getUTCMonth(),wall.getUTCDate(),wall.getUTCHours(),wall.getUTCMinutes(),wall.getUTCSeconds(),
wall.getUTCMilliseconds()).getTime()}function proveHourOffset(hour){const start=hour*MS_PER_HOUR,offset=start-localTime(start);return offset!==start+MS_PER_HOUR/2-localTime(start+MS_PER_HOUR/2)||offset!==start+MS_PER_HOUR-1-localTime(start+MS_PER_HOUR-1)||Number.isNaN(offset)?null:offset}function localDate(year,month,day,hours,minutes,seconds,milliseconds){if(year<100||month<1||month>12)return new Date(year,month-1,day,hours,minutes,seconds,milliseconds);const wallTime=daysFromCivil(year,month,day)*
MS_PER_DAY+hours*MS_PER_HOUR+minutes*6e4+seconds*1e3+Math.trunc(milliseconds),hour=Math.floor(wallTime/MS_PER_HOUR);let offset=hourOffsets.get(hour);return offset===void 0&&(hourOffsets.size>=MAX_CACHED_HOURS&&hourOffsets.clear(),offset=proveHourOffset(hour),hourOffsets.set(hour,offset)),offset===null?new Date(year,month-1,day,hours,minutes,seconds,milliseconds):new Date(wallTime-offset)}function usesLocalDate(field,options,config){const timezone=options.timezone||config.timezone;if(timezone&&timezone!==
"local")return!1;const type=field.columnType;return type!==Types.DATE&&type!==Types.DATETIME&&type!==Types.TIMESTAMP&&type!==Types.NEWDATE?!1:!helpers.typeMatch(type,options.dateStrings??config.dateStrings,Types)}module2.exports={localDate,checkTimezone,usesLocalDate,_daysFromCivil:daysFromCivil,_clear(){hourOffsets.clear()}}}}),require_packet=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/packet.js"(exports2,module2){"use strict";var ErrorCodeToName=require_errors(),NativeBuffer=(0,import_chunk_PIRHQTI4.__require)(
"buffer").Buffer,Long=(0,import_chunk_DLAAQ46D.require_umd)(),StringParser=require_string(),{localDate}=require_local_date(),Types=require_types(),ZERO_DATE="0000-00-00",TRUNCATED_GEOMETRY=Symbol("truncated geometry"),OpenGeometryCollection=class{constructor(size){this.items=[],this.missing=size}};function lengthCodedNumberSize(firstByte){return firstByte<252?1:firstByte===252?3:firstByte===253?4:9}var pad="000000000000";function leftPad(num,value){const s=value.toString();return s.length>=num?s:
(pad+s).slice(-num)}var withoutTrailingZeros=digits=>{let end=digits.length;for(;end>0&&digits[end-1]==="0";)end--;return digits.slice(0,end)},TWO_DIGITS=Array.from({length:100},(_,i)=>leftPad(2,i));function twoDigits(value){return value<100?TWO_DIGITS[value]:String(value)}var minus=45,plus=43,jsonSourceAccessSupported=(()=>{let supported=!1;return JSON.parse("0",(key,value,context)=>(supported=context!==void 0&&typeof context.source=="string",value)),supported})(),jsonBigNumeral=/\d{16}/,jsonIntegerSource=/^-?\d+$/;
function jsonBigNumberReviver(key,value,context){return typeof value=="number"&&!Number.isSafeInteger(value)&&context!==void 0&&jsonIntegerSource.test(context.source)?context.source:value}var dot=46,exponent=101,exponentCapital=69,colon=58,lastTimezone,lastTimezoneOffset=null;function timezoneOffsetMinutes(timezone){if(timezone===lastTimezone)return lastTimezoneOffset;let offset=null;return/^[+-]\d{2}:\d{2}$/.test(timezone)&&(offset=(timezone[0]==="-"?-1:1)*(parseInt(timezone.substring(1,3),10)*
60+parseInt(timezone.substring(4),10))),lastTimezone=timezone,lastTimezoneOffset=offset,offset}function packetOverrunError(detail){const err=new Error(`Malformed packet: ${detail}`);return err.code="PROTOCOL_PACKET_OVERRUN",err}var Packet=class _Packet{constructor(id,buffer,start,end){this.sequenceId=id,this.numPackets=1,this.buffer=buffer,this.start=start,this.offset=start+4,this.end=end}reset(){this.offset=this.start+4}length(){return this.end-this.start}slice(){return this.buffer.slice(this.start,
this.end)}dump(){console.log([this.buffer.asciiSlice(this.start,this.end)],this.buffer.slice(this.start,this.end),this.length(),this.sequenceId)}haveMoreData(){return this.end>this.offset}ensureReadable(len,end=this.end){if(len>end-this.offset)throw packetOverrunError(`a ${len}-byte value does not fit in the ${Math.max(end-this.offset,0)} bytes left`)}ensureFieldEnd(fieldEnd,field){if(this.offset!==fieldEnd)throw packetOverrunError(`a ${field} was read up to byte ${this.offset-this.start} instea\
d of its declared end at byte ${fieldEnd-this.start}`)}ensureWithinPacket(){if(this.offset>this.end)throw packetOverrunError(`read ${this.offset-this.end} bytes past the end of the packet`)}skip(num){this.offset+=num}readInt8(){return this.buffer[this.offset++]}readInt16(){return this.offset+=2,this.buffer.readUInt16LE(this.offset-2)}readInt24(){return this.readInt16()+(this.readInt8()<<16)}readInt32(){return this.offset+=4,this.buffer.readUInt32LE(this.offset-4)}readSInt8(){return this.buffer.readInt8(
this.offset++)}readSInt16(){return this.offset+=2,this.buffer.readInt16LE(this.offset-2)}readSInt32(){return this.offset+=4,this.buffer.readInt32LE(this.offset-4)}readInt64JSNumber(){const word0=this.readInt32(),word1=this.readInt32();return word0+4294967296*word1}readSInt64JSNumber(){const word0=this.readInt32(),word1=this.readInt32();return word0+4294967296*(word1|0)}readInt64String(){const word0=this.readInt32(),word1=this.readInt32(),resNumber=word0+4294967296*word1;return Number.isSafeInteger(
resNumber)?String(resNumber):new Long(word0,word1,!0).toString()}readSInt64String(){const word0=this.readInt32(),word1=this.readInt32(),resNumber=word0+4294967296*(word1|0);return Number.isSafeInteger(resNumber)?String(resNumber):new Long(word0,word1,!1).toString()}readInt64(){const word0=this.readInt32(),word1=this.readInt32(),resNumber=word0+4294967296*word1;return Number.isSafeInteger(resNumber)?resNumber:new Long(word0,word1,!0).toString()}readSInt64(){const word0=this.readInt32(),word1=this.
readInt32(),resNumber=word0+4294967296*(word1|0);return Number.isSafeInteger(resNumber)?resNumber:new Long(word0,word1,!1).toString()}isEOF(){return this.buffer[this.offset]===254&&this.length()<13}eofStatusFlags(){return this.buffer.readInt16LE(this.offset+3)}eofWarningCount(){return this.buffer.readInt16LE(this.offset+1)}okStatusFlags(){let position=this.offset+1;for(let field=0;field<2&&position<this.end;field++)position+=lengthCodedNumberSize(this.buffer[position]);if(!(position+2>this.end))
return this.buffer.readUInt16LE(position)}readLengthCodedNumber(bigNumberStrings,signed){const byte1=this.buffer[this.offset++];return byte1<251?byte1:this.readLengthCodedNumberExt(byte1,bigNumberStrings,signed)}readLengthCodedNumberSigned(bigNumberStrings){return this.readLengthCodedNumber(bigNumberStrings,!0)}readLengthCodedNumberExt(tag,bigNumberStrings,signed){let word0,word1,res;if(tag===251)return null;if(tag===252)return this.readInt8()+(this.readInt8()<<8);if(tag===253)return this.readInt8()+
(this.readInt8()<<8)+(this.readInt8()<<16);if(tag===254){if(word0=this.readInt32(),word1=this.readInt32(),word1===0)return word0;if(word1<2097152)return word1*4294967296+word0;res=new Long(word0,word1,!signed);const resNumber=res.toNumber(),resString=res.toString();return bigNumberStrings||!Number.isSafeInteger(resNumber)?resString:resNumber}throw console.trace(),new Error(`Should not reach here: ${tag}`)}readFloat(){const res=this.buffer.readFloatLE(this.offset);return this.offset+=4,res}readDouble(){
const res=this.buffer.readDoubleLE(this.offset);return this.offset+=8,res}readBuffer(len){return typeof len>"u"?len=this.end-this.offset:this.ensureReadable(len),this.offset+=len,this.buffer.slice(this.offset-len,this.offset)}readDateTime(timezone){if(!timezone||timezone==="Z"||timezone==="local"){const length=this.readInt8();if(length===251)return null;let y=0,m=0,d=0,H=0,M=0,S=0,ms=0;return length>3&&(y=this.readInt16(),m=this.readInt8(),d=this.readInt8()),length>6&&(H=this.readInt8(),M=this.readInt8(),
S=this.readInt8()),length>10&&(ms=this.readInt32()/1e3),y+m+d+H+M+S+ms===0?new Date(NaN):timezone==="Z"?new Date(Date.UTC(y,m-1,d,H,M,S,ms)):localDate(y,m,d,H,M,S,ms)}let str=this.readDateTimeString(6,"T",null);return str.startsWith(ZERO_DATE)?new Date(NaN):(str.length===10&&(str+="T00:00:00"),new Date(str+timezone))}readDateTimeString(decimals,timeSep,columnType){const length=this.readInt8();let y=0,m=0,d=0,H=0,M=0,S=0,ms=0,str=ZERO_DATE;return length>3&&(y=this.readInt16(),m=this.readInt8(),d=
this.readInt8(),str=`${leftPad(4,y)}-${twoDigits(m)}-${twoDigits(d)}`),length>6?(H=this.readInt8(),M=this.readInt8(),S=this.readInt8(),str+=`${timeSep||" "}${twoDigits(H)}:${twoDigits(M)}:${twoDigits(S)}`):(columnType===Types.DATETIME||columnType===Types.TIMESTAMP)&&(str+=" 00:00:00"),length>10?(ms=this.readInt32(),str+=".",decimals&&(ms=leftPad(6,ms),ms.length>decimals&&(ms=ms.substring(0,decimals))),str+=ms):decimals>0&&decimals<=6&&(columnType===Types.DATETIME||columnType===Types.TIMESTAMP)&&
(str+=`.${"0".repeat(decimals)}`),str}readTimeString(convertTtoMs,decimals){const length=this.readInt8();if(length===0)return decimals>0&&decimals<=6?`00:00:00.${"0".repeat(decimals)}`:"00:00:00";const sign=this.readInt8()?-1:1;let d=0,H=0,M=0,S=0,ms=0;if(length>6&&(d=this.readInt32(),H=this.readInt8(),M=this.readInt8(),S=this.readInt8()),length>10&&(ms=this.readInt32()),convertTtoMs)return H+=d*24,M+=H*60,S+=M*60,ms+=S*1e3,ms*=sign,ms;let fraction="";return decimals>0&&decimals<=6?fraction=`.${leftPad(
6,ms).substring(0,decimals)}`:ms&&(fraction=`.${withoutTrailingZeros(leftPad(6,ms))}`),(sign===-1?"-":"")+`${twoDigits(d*24+H)}:${twoDigits(M)}:${twoDigits(S)}`+fraction}readLengthCodedString(encoding){const len=this.readLengthCodedNumber();return len===null?null:(this.ensureReadable(len),this.offset+=len,len<=StringParser.SHORT_STRING_MAX_LENGTH?StringParser.decodeShort(this.buffer,encoding,this.offset-len,this.offset):StringParser.decode(this.buffer,encoding,this.offset-len,this.offset))}readLengthCodedBuffer(){
const len=this.readLengthCodedNumber();return len===null?null:this.readBuffer(len)}readNullTerminatedString(encoding){const start=this.offset;let end=this.offset;for(;end<this.end&&this.buffer[end]!==0;)end=end+1;return this.offset=end+1,StringParser.decode(this.buffer,encoding,start,end)}readString(len,encoding){return typeof len=="string"&&typeof encoding>"u"&&(encoding=len,len=void 0),typeof len>"u"?len=this.end-this.offset:this.ensureReadable(len),this.offset+=len,StringParser.decode(this.buffer,
encoding,this.offset-len,this.offset)}parseInt(len,supportBigNumbers){if(len===null)return null;if(this.ensureReadable(len),len>=14&&!supportBigNumbers){const s=this.buffer.toString("ascii",this.offset,this.offset+len);return this.offset+=len,Number(s)}let result=0;const start=this.offset,end=this.offset+len;let sign=1;if(len===0)return 0;this.buffer[this.offset]===minus&&(this.offset++,sign=-1);let str;const numDigits=end-this.offset;if(supportBigNumbers){if(numDigits>=15)return str=this.readString(
end-this.offset,"binary"),result=parseInt(str,10),Number.isSafeInteger(sign*result)?sign*result:sign===-1?`-${str}`:str;if(numDigits>16)return str=this.readString(end-this.offset),sign===-1?`-${str}`:str}for(this.buffer[this.offset]===plus&&this.offset++;this.offset<end;)result*=10,result+=this.buffer[this.offset]-48,this.offset++;const num=result*sign;return!supportBigNumbers||Number.isSafeInteger(num)?num:this.buffer.toString("ascii",start,end)}parseIntNoBigCheck(len){if(len===null)return null;
this.ensureReadable(len);let result=0;const end=this.offset+len;let sign=1;if(len===0)return 0;for(this.buffer[this.offset]===minus&&(this.offset++,sign=-1),this.buffer[this.offset]===plus&&this.offset++;this.offset<end;)result*=10,result+=this.buffer[this.offset]-48,this.offset++;return result*sign}parseGeometryValue(){const buffer=this.readLengthCodedBuffer();let offset=4;if(buffer===null||!buffer.length)return null;const bufferLength=buffer.length;function parseGeometry(){let x,y,i,j,numPoints,
numRings,num,line,result=null;if(offset+5>bufferLength)return TRUNCATED_GEOMETRY;const byteOrder=buffer.readUInt8(offset);offset+=1;const wkbType=byteOrder?buffer.readUInt32LE(offset):buffer.readUInt32BE(offset);switch(offset+=4,wkbType){case 1:if(offset+16>bufferLength)return null;x=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,y=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,result={x,y};break;case 2:if(offset+4>bufferLength||(numPoints=
byteOrder?buffer.readUInt32LE(offset):buffer.readUInt32BE(offset),offset+=4,numPoints>(bufferLength-offset)/16))return null;for(result=[],i=numPoints;i>0&&!(offset+16>bufferLength);i--)x=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,y=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,result.push({x,y});break;case 3:if(offset+4>bufferLength||(numRings=byteOrder?buffer.readUInt32LE(offset):buffer.readUInt32BE(offset),offset+=4,numRings>(bufferLength-
offset)/4))return null;for(result=[],i=numRings;i>0&&!(offset+4>bufferLength);i--){for(numPoints=byteOrder?buffer.readUInt32LE(offset):buffer.readUInt32BE(offset),offset+=4,line=[],j=numPoints;j>0&&!(offset+16>bufferLength);j--)x=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,y=byteOrder?buffer.readDoubleLE(offset):buffer.readDoubleBE(offset),offset+=8,line.push({x,y});result.push(line)}break;case 4:case 5:case 6:case 7:if(offset+4>bufferLength||(num=byteOrder?buffer.
readUInt32LE(offset):buffer.readUInt32BE(offset),offset+=4,num>(bufferLength-offset)/9))return null;result=new OpenGeometryCollection(num);break}return result}const openCollections=[];for(;;){let geometry=parseGeometry();if(geometry===TRUNCATED_GEOMETRY)return null;if(geometry instanceof OpenGeometryCollection){if(geometry.missing>0){openCollections.push(geometry);continue}geometry=geometry.items}for(;openCollections.length>0;){const parent=openCollections[openCollections.length-1];if(parent.items.
push(geometry),parent.missing--,parent.missing>0)break;openCollections.pop(),geometry=parent.items}if(openCollections.length===0)return geometry}}parseVector(){const bufLen=this.readLengthCodedNumber();this.ensureReadable(bufLen);const vectorEnd=this.offset+bufLen,result=[];for(;this.offset<vectorEnd&&this.offset<this.end;)result.push(this.readFloat());return result}parseJson(encoding,supportBigNumbers){const str=this.readLengthCodedString(encoding);return supportBigNumbers&&jsonSourceAccessSupported&&
str!==null&&jsonBigNumeral.test(str)?JSON.parse(str,jsonBigNumberReviver):JSON.parse(str)}parseDate(timezone){const strLen=this.readLengthCodedNumber();if(strLen===null)return null;if(this.ensureReadable(strLen),strLen!==10)return this.offset+=strLen,new Date(NaN);const y=this.parseInt(4);this.offset++;const m=this.parseInt(2);this.offset++;const d=this.parseInt(2);return!timezone||timezone==="local"?localDate(y,m,d,0,0,0,0):timezone==="Z"?new Date(Date.UTC(y,m-1,d)):new Date(`${leftPad(4,y)}-${leftPad(
2,m)}-${leftPad(2,d)}T00:00:00${timezone}`)}parseDateTime(timezone){const len=this.readLengthCodedNumber();if(len===null)return null;this.ensureReadable(len);const b=this.buffer,s=this.offset;if(len>=19&&b[s+4]===minus&&b[s+7]===minus&&b[s+13]===colon&&b[s+16]===colon){const y=(b[s]-48)*1e3+(b[s+1]-48)*100+(b[s+2]-48)*10+(b[s+3]-48),mo=(b[s+5]-48)*10+(b[s+6]-48),d=(b[s+8]-48)*10+(b[s+9]-48);if(mo===0||d===0||mo>12||d>31)return this.offset+=len,new Date(NaN);if(y<100){const str2=StringParser.decode(
b,"binary",s,s+len);return this.offset+=len,!timezone||timezone==="local"?new Date(str2):new Date(`${str2}${timezone}`)}const h=(b[s+11]-48)*10+(b[s+12]-48),mi=(b[s+14]-48)*10+(b[s+15]-48),se=(b[s+17]-48)*10+(b[s+18]-48);let ms=0;if(len>20){let scale=100;for(let i=s+20;i<s+len&&scale>=1;i++)ms+=(b[i]-48)*scale,scale/=10}if(this.offset+=len,!timezone||timezone==="local")return localDate(y,mo,d,h,mi,se,ms);const utc=Date.UTC(y,mo-1,d,h,mi,se,ms);if(timezone==="Z")return new Date(utc);const offsetMinutes=timezoneOffsetMinutes(
timezone);return offsetMinutes!==null?new Date(utc-offsetMinutes*6e4):new Date(`${StringParser.decode(b,"binary",s,s+len)}${timezone}`)}const str=StringParser.decode(b,"binary",s,s+len);return this.offset+=len,!timezone||timezone==="local"?new Date(str):new Date(`${str}${timezone}`)}parseFloat(len){if(len===null)return null;if(this.ensureReadable(len),len===0)return 0;if(len>17){const str=this.buffer.toString("utf8",this.offset,this.offset+len);return this.offset+=len,Number.parseFloat(str)}let result=0;
const end=this.offset+len;let factor=1,pastDot=!1,charCode=0;for(this.buffer[this.offset]===minus&&(this.offset++,factor=-1),this.buffer[this.offset]===plus&&this.offset++;this.offset<end;)if(charCode=this.buffer[this.offset],charCode===dot)pastDot=!0,this.offset++;else if(charCode===exponent||charCode===exponentCapital){const start=end-len,str=this.buffer.toString("utf8",start,end);return this.offset=end,Number.parseFloat(str)}else result*=10,result+=this.buffer[this.offset]-48,this.offset++,pastDot&&
(factor=factor*10);return result>Number.MAX_SAFE_INTEGER?Number.parseFloat(this.buffer.toString("utf8",end-len,end)):result/factor}parseLengthCodedIntNoBigCheck(){return this.parseIntNoBigCheck(this.readLengthCodedNumber())}parseLengthCodedInt(supportBigNumbers){return this.parseInt(this.readLengthCodedNumber(),supportBigNumbers)}parseLengthCodedIntString(){return this.readLengthCodedString("binary")}parseLengthCodedFloat(){return this.parseFloat(this.readLengthCodedNumber())}peekByte(){return this.
buffer[this.offset]}isAlt(){return this.peekByte()===254}isError(){return this.peekByte()===255}asError(encoding){this.reset(),this.readInt8();const errorCode=this.readInt16();let sqlState="";this.buffer[this.offset]===35&&(this.skip(1),sqlState=this.readBuffer(5).toString());const message=this.readString(void 0,encoding),err=new Error(message);return err.code=ErrorCodeToName[errorCode],err.errno=errorCode,err.sqlState=sqlState,err.sqlMessage=message,err}writeInt32(n){this.buffer.writeUInt32LE(n,
this.offset),this.offset+=4}writeInt24(n){this.writeInt8(n&255),this.writeInt16(n>>8)}writeInt16(n){this.buffer.writeUInt16LE(n,this.offset),this.offset+=2}writeInt8(n){this.buffer.writeUInt8(n,this.offset),this.offset++}writeDouble(n){this.buffer.writeDoubleLE(n,this.offset),this.offset+=8}writeFloat(n){this.buffer.writeFloatLE(n,this.offset),this.offset+=4}writeUIntLE(n,bytes){bytes===8?this.buffer.writeBigUInt64LE(n,this.offset):this.buffer.writeUIntLE(Number(n),this.offset,bytes),this.offset+=
bytes}static timeLength({days,hours,minutes,seconds,microseconds}){return!days&&!hours&&!minutes&&!seconds&&!microseconds?1:microseconds?13:9}writeTime({negative,days,hours,minutes,seconds,microseconds}){if(!days&&!hours&&!minutes&&!seconds&&!microseconds){this.writeInt8(0);return}this.writeInt8(microseconds?12:8),this.writeInt8(negative?1:0),this.writeInt32(days),this.writeInt8(hours),this.writeInt8(minutes),this.writeInt8(seconds),microseconds&&this.writeInt32(microseconds)}writeBuffer(b){b.copy(
this.buffer,this.offset),this.offset+=b.length}writeNull(){this.buffer[this.offset]=251,this.offset++}writeNullTerminatedString(s,encoding){const buf=StringParser.encode(s,encoding);this.buffer.length&&buf.copy(this.buffer,this.offset),this.offset+=buf.length,this.writeInt8(0)}writeString(s,encoding){if(s===null){this.writeInt8(251);return}if(s.length===0)return;const buf=StringParser.encode(s,encoding);this.buffer.length&&buf.copy(this.buffer,this.offset),this.offset+=buf.length}writeLengthCodedString(s,encoding){
const buf=StringParser.encode(s,encoding);this.writeLengthCodedNumber(buf.length),this.buffer.length&&buf.copy(this.buffer,this.offset),this.offset+=buf.length}writeLengthCodedUtf8String(string,byteLength){byteLength===void 0&&(byteLength=Buffer.byteLength(string,"utf8")),this.writeLengthCodedNumber(byteLength),this.buffer.utf8Write(string,this.offset,byteLength),this.offset+=byteLength}writeLengthCodedBuffer(b){this.writeLengthCodedNumber(b.length),b.copy(this.buffer,this.offset),this.offset+=b.
length}writeLengthCodedNumber(n){return n<251?this.writeInt8(n):n<65535?(this.writeInt8(252),this.writeInt16(n)):n<16777215?(this.writeInt8(253),this.writeInt24(n)):n===null?this.writeInt8(251):(this.writeInt8(254),this.buffer.writeUInt32LE(n>>>0,this.offset),this.offset+=4,this.buffer.writeUInt32LE(Math.floor(n/4294967296),this.offset),this.offset+=4,this.offset)}writeDate(d,timezone){if(this.buffer.writeUInt8(11,this.offset),!timezone||timezone==="local")this.buffer.writeUInt16LE(d.getFullYear(),
this.offset+1),this.buffer.writeUInt8(d.getMonth()+1,this.offset+3),this.buffer.writeUInt8(d.getDate(),this.offset+4),this.buffer.writeUInt8(d.getHours(),this.offset+5),this.buffer.writeUInt8(d.getMinutes(),this.offset+6),this.buffer.writeUInt8(d.getSeconds(),this.offset+7),this.buffer.writeUInt32LE(d.getMilliseconds()*1e3,this.offset+8);else{if(timezone!=="Z"){const offset=(timezone[0]==="-"?-1:1)*(parseInt(timezone.substring(1,3),10)*60+parseInt(timezone.substring(4),10));offset!==0&&(d=new Date(
d.getTime()+6e4*offset))}this.buffer.writeUInt16LE(d.getUTCFullYear(),this.offset+1),this.buffer.writeUInt8(d.getUTCMonth()+1,this.offset+3),this.buffer.writeUInt8(d.getUTCDate(),this.offset+4),this.buffer.writeUInt8(d.getUTCHours(),this.offset+5),this.buffer.writeUInt8(d.getUTCMinutes(),this.offset+6),this.buffer.writeUInt8(d.getUTCSeconds(),this.offset+7),this.buffer.writeUInt32LE(d.getUTCMilliseconds()*1e3,this.offset+8)}this.offset+=12}writeHeader(sequenceId){const offset=this.offset;this.offset=
0,this.writeInt24(this.buffer.length-4),this.writeInt8(sequenceId),this.offset=offset}clone(){return new _Packet(this.sequenceId,this.buffer,this.start,this.end)}type(){return this.isEOF()?"EOF":this.isError()?"Error":this.buffer[this.offset]===0?"maybeOK":""}static lengthCodedNumberLength(n){return n<251?1:n<65535?3:n<16777215?4:9}static lengthCodedStringLength(str,encoding){const slen=StringParser.encode(str,encoding).length;return _Packet.lengthCodedNumberLength(slen)+slen}static MockBuffer(){
if(_Packet._mockBuffer)return _Packet._mockBuffer;const noop=function(){},res=Buffer.alloc(0);for(const op in NativeBuffer.prototype)typeof res[op]=="function"&&(res[op]=noop);return _Packet._mockBuffer=res,res}};module2.exports=Packet}}),require_packet_parser=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packet_parser.js"(exports2,module2){"use strict";var Packet=require_packet(),MAX_PACKET_LENGTH=16777215,DEFAULT_MAX_ALLOWED_PACKET=1073741824;function packetTooLargeError(maxAllowedPacket){
const err=new Error(`Received a packet larger than maxAllowedPacket (${maxAllowedPacket} bytes)`);return err.code="ER_NET_PACKET_TOO_LARGE",err.errno=1153,err.fatal=!0,err}function rejectChunk(){}function readPacketLength(b,off){const b0=b[off],b1=b[off+1],b2=b[off+2];return b1+b2===0?b0:b0+(b1<<8)+(b2<<16)}var PacketParser=class _PacketParser{constructor(onPacket,packetHeaderLength,options){typeof packetHeaderLength>"u"&&(packetHeaderLength=4),this.buffer=[],this.bufferLength=0,this.packetHeaderLength=
packetHeaderLength,this.headerLen=0,this.length=0,this.largePacketParts=[],this.largePacketLength=0,this.firstPacketSequenceId=0,this.onPacket=onPacket;const{maxAllowedPacket=DEFAULT_MAX_ALLOWED_PACKET,onError}=options||{};this.maxAllowedPacket=maxAllowedPacket,this.onError=onError,this._reusablePacket=new Packet(0,Buffer.allocUnsafe(4),0,4),this.execute=_PacketParser.prototype.executeStart,this._flushLargePacket=packetHeaderLength===7?this._flushLargePacket7:this._flushLargePacket4}_flushLargePacket4(){
const numPackets=this.largePacketParts.length;this.largePacketParts.unshift(Buffer.from([0,0,0,0]));const body=Buffer.concat(this.largePacketParts),packet=new Packet(this.firstPacketSequenceId,body,0,body.length);this.largePacketParts.length=0,this.largePacketLength=0,packet.numPackets=numPackets,this.onPacket(packet)}_flushLargePacket7(){const numPackets=this.largePacketParts.length;this.largePacketParts.unshift(Buffer.from([0,0,0,0,0,0,0]));const body=Buffer.concat(this.largePacketParts);this.
largePacketParts.length=0,this.largePacketLength=0;const packet=new Packet(this.firstPacketSequenceId,body,0,body.length);packet.numPackets=numPackets,this.onPacket(packet)}_exceedsMaxAllowedPacket(){return this.largePacketLength+this.length<=this.maxAllowedPacket?!1:this.packetHeaderLength===4||this.length===MAX_PACKET_LENGTH||this.largePacketLength>0}_rejectPacketTooLarge(){return this.largePacketParts.length=0,this.largePacketLength=0,this.buffer=[],this.bufferLength=0,this.execute=rejectChunk,
this.onError&&this.onError(packetTooLargeError(this.maxAllowedPacket)),null}_pushLargePacketPart(part){this.largePacketLength+=part.length,this.largePacketParts.push(part)}hasPendingData(){return this.execute!==_PacketParser.prototype.executeStart||this.largePacketParts.length>0}executeStart(chunk){let start=0;const end=chunk.length;for(;end-start>=3;){if(this.length=readPacketLength(chunk,start),this._exceedsMaxAllowedPacket()){this._rejectPacketTooLarge();return}if(end-start>=this.length+this.
packetHeaderLength){const sequenceId=chunk[start+3];if(this.length<MAX_PACKET_LENGTH&&this.largePacketParts.length===0){const packet=this._reusablePacket;packet.sequenceId=sequenceId,packet.numPackets=1,packet.buffer=chunk,packet.start=start,packet.offset=start+4,packet.end=start+this.packetHeaderLength+this.length,this.onPacket(packet)}else{this.largePacketParts.length===0&&(this.firstPacketSequenceId=sequenceId);const part=chunk.slice(start+this.packetHeaderLength,start+this.packetHeaderLength+
this.length);this._pushLargePacketPart(part),this.length<MAX_PACKET_LENGTH&&this._flushLargePacket()}start+=this.packetHeaderLength+this.length}else{this.buffer=[chunk.slice(start+3,end)],this.bufferLength=end-start-3,this.execute=_PacketParser.prototype.executePayload;return}}end-start>0&&(this.headerLen=end-start,this.length=chunk[start],this.headerLen===2?(this.length=chunk[start]+(chunk[start+1]<<8),this.execute=_PacketParser.prototype.executeHeader3):this.execute=_PacketParser.prototype.executeHeader2)}executePayload(chunk){
let start=0;const end=chunk.length,remainingPayload=this.length-this.bufferLength+this.packetHeaderLength-3;if(end-start>=remainingPayload){const payload=Buffer.allocUnsafe(this.length+this.packetHeaderLength);let offset=3;for(let i=0;i<this.buffer.length;++i)this.buffer[i].copy(payload,offset),offset+=this.buffer[i].length;chunk.copy(payload,offset,start,start+remainingPayload);const sequenceId=payload[3];if(this.length<MAX_PACKET_LENGTH&&this.largePacketParts.length===0){const packet=this._reusablePacket;
packet.sequenceId=sequenceId,packet.numPackets=1,packet.buffer=payload,packet.start=0,packet.offset=4,packet.end=this.length+this.packetHeaderLength,this.onPacket(packet)}else{this.largePacketParts.length===0&&(this.firstPacketSequenceId=sequenceId);const part=payload.slice(this.packetHeaderLength,this.packetHeaderLength+this.length);this._pushLargePacketPart(part),this.length<MAX_PACKET_LENGTH&&this._flushLargePacket()}if(this.buffer=[],this.bufferLength=0,this.execute=_PacketParser.prototype.executeStart,
start+=remainingPayload,end-start>0)return this.execute(chunk.slice(start,end))}else this.buffer.push(chunk),this.bufferLength+=chunk.length;return null}executeHeader2(chunk){return this.length+=chunk[0]<<8,chunk.length>1?(this.length+=chunk[1]<<16,this._exceedsMaxAllowedPacket()?this._rejectPacketTooLarge():(this.execute=_PacketParser.prototype.executePayload,this.executePayload(chunk.slice(2)))):(this.execute=_PacketParser.prototype.executeHeader3,null)}executeHeader3(chunk){return this.length+=
chunk[0]<<16,this._exceedsMaxAllowedPacket()?this._rejectPacketTooLarge():(this.execute=_PacketParser.prototype.executePayload,this.executePayload(chunk.slice(1)))}};module2.exports=PacketParser,module2.exports.DEFAULT_MAX_ALLOWED_PACKET=DEFAULT_MAX_ALLOWED_PACKET}}),require_auth_next_factor=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/auth_next_factor.js"(exports2,module2){"use strict";var Packet=require_packet(),AuthNextFactor=class _AuthNextFactor{constructor(opts){this.
pluginName=opts.pluginName,this.pluginData=opts.pluginData}toPacket(encoding){const length=6+this.pluginName.length+this.pluginData.length,buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeInt8(2),packet.writeNullTerminatedString(this.pluginName,encoding),packet.writeBuffer(this.pluginData),packet}static fromPacket(packet,encoding){packet.readInt8();const name=packet.readNullTerminatedString(encoding),data=packet.readBuffer();return new _AuthNextFactor(
{pluginName:name,pluginData:data})}};module2.exports=AuthNextFactor}}),require_auth_switch_request=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/auth_switch_request.js"(exports2,module2){"use strict";var Packet=require_packet(),AuthSwitchRequest=class _AuthSwitchRequest{constructor(opts){this.pluginName=opts.pluginName,this.pluginData=opts.pluginData}toPacket(){const length=6+this.pluginName.length+this.pluginData.length,buffer=Buffer.allocUnsafe(length),packet=new Packet(
0,buffer,0,length);return packet.offset=4,packet.writeInt8(254),packet.writeNullTerminatedString(this.pluginName,"cesu8"),packet.writeBuffer(this.pluginData),packet}static fromPacket(packet){packet.readInt8();const name=packet.readNullTerminatedString("cesu8"),data=packet.readBuffer();return new _AuthSwitchRequest({pluginName:name,pluginData:data})}};module2.exports=AuthSwitchRequest}}),require_auth_switch_request_more_data=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/a\
uth_switch_request_more_data.js"(exports2,module2){"use strict";var Packet=require_packet(),AuthSwitchRequestMoreData=class _AuthSwitchRequestMoreData{constructor(data){this.data=data}toPacket(){const length=5+this.data.length,buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeInt8(1),packet.writeBuffer(this.data),packet}static fromPacket(packet){packet.readInt8();const data=packet.readBuffer();return new _AuthSwitchRequestMoreData(data)}static verifyMarker(packet){
return packet.peekByte()===1}};module2.exports=AuthSwitchRequestMoreData}}),require_auth_switch_response=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/auth_switch_response.js"(exports2,module2){"use strict";var Packet=require_packet(),AuthSwitchResponse=class _AuthSwitchResponse{constructor(data){Buffer.isBuffer(data)||(data=Buffer.from(data)),this.data=data}toPacket(){const length=4+this.data.length,buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);
return packet.offset=4,packet.writeBuffer(this.data),packet}static fromPacket(packet){const data=packet.readBuffer();return new _AuthSwitchResponse(data)}};module2.exports=AuthSwitchResponse}}),require_binary_row=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/binary_row.js"(exports2,module2){"use strict";var Types=require_types(),Packet=require_packet(),binaryReader=new Array(256),BinaryRow=class _BinaryRow{constructor(columns){this.columns=columns||[]}static toPacket(columns,encoding){
let length=0;columns.forEach(val=>{if(val===null||typeof val>"u"){++length;return}length+=Packet.lengthCodedStringLength(val.toString(10),encoding)}),length=length+2;const buffer=Buffer.allocUnsafe(length+4),packet=new Packet(0,buffer,0,length+4);packet.offset=4,packet.writeInt8(0);let bitmap=0,bitValue=1;return columns.forEach(parameter=>{parameter.type===Types.NULL&&(bitmap+=bitValue),bitValue*=2,bitValue===256&&(packet.writeInt8(bitmap),bitmap=0,bitValue=1)}),bitValue!==1&&packet.writeInt8(bitmap),
columns.forEach(val=>{if(val===null){packet.writeNull();return}if(typeof val>"u"){packet.writeInt8(0);return}packet.writeLengthCodedString(val.toString(10),encoding)}),packet}static fromPacket(fields,packet){const columns=new Array(fields.length);packet.readInt8();const nullBitmapLength=Math.floor((fields.length+7+2)/8);packet.skip(nullBitmapLength);for(let i=0;i<columns.length;++i)columns[i]=binaryReader[fields[i].columnType].apply(packet);return new _BinaryRow(columns)}};binaryReader[Types.DECIMAL]=
Packet.prototype.readLengthCodedString,binaryReader[1]=Packet.prototype.readInt8,binaryReader[2]=Packet.prototype.readInt16,binaryReader[3]=Packet.prototype.readInt32,binaryReader[4]=Packet.prototype.readFloat,binaryReader[5]=Packet.prototype.readDouble,binaryReader[6]=Packet.prototype.assertInvalid,binaryReader[7]=Packet.prototype.readTimestamp,binaryReader[8]=Packet.prototype.readInt64,binaryReader[9]=Packet.prototype.readInt32,binaryReader[10]=Packet.prototype.readTimestamp,binaryReader[11]=Packet.
prototype.readTime,binaryReader[12]=Packet.prototype.readDateTime,binaryReader[13]=Packet.prototype.readInt16,binaryReader[Types.VAR_STRING]=Packet.prototype.readLengthCodedString,module2.exports=BinaryRow}}),require_commands=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/commands.js"(exports2,module2){"use strict";module2.exports={SLEEP:0,QUIT:1,INIT_DB:2,QUERY:3,FIELD_LIST:4,CREATE_DB:5,DROP_DB:6,REFRESH:7,SHUTDOWN:8,STATISTICS:9,PROCESS_INFO:10,CONNECT:11,PROCESS_KILL:12,
DEBUG:13,PING:14,TIME:15,DELAYED_INSERT:16,CHANGE_USER:17,BINLOG_DUMP:18,TABLE_DUMP:19,CONNECT_OUT:20,REGISTER_SLAVE:21,STMT_PREPARE:22,STMT_EXECUTE:23,STMT_SEND_LONG_DATA:24,STMT_CLOSE:25,STMT_RESET:26,SET_OPTION:27,STMT_FETCH:28,DAEMON:29,BINLOG_DUMP_GTID:30,RESET_CONNECTION:31,UNKNOWN:255}}}),require_binlog_dump=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/binlog_dump.js"(exports2,module2){"use strict";var Packet=require_packet(),CommandCodes=require_commands(),BinlogDump=class{constructor(opts){
this.binlogPos=opts.binlogPos||0,this.serverId=opts.serverId||0,this.flags=opts.flags||0,this.filename=opts.filename||""}toPacket(){const length=15+Buffer.byteLength(this.filename,"utf8"),buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeInt8(CommandCodes.BINLOG_DUMP),packet.writeInt32(this.binlogPos),packet.writeInt16(this.flags),packet.writeInt32(this.serverId),packet.writeString(this.filename),packet}};module2.exports=BinlogDump}}),require_client=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/constants/client.js"(exports2){"use strict";exports2.LONG_PASSWORD=1,exports2.FOUND_ROWS=2,exports2.LONG_FLAG=4,exports2.CONNECT_WITH_DB=8,exports2.NO_SCHEMA=16,exports2.COMPRESS=32,exports2.ODBC=64,exports2.LOCAL_FILES=128,exports2.IGNORE_SPACE=256,exports2.PROTOCOL_41=512,exports2.INTERACTIVE=1024,exports2.SSL=2048,exports2.IGNORE_SIGPIPE=4096,exports2.TRANSACTIONS=8192,exports2.RESERVED=16384,exports2.SECURE_CONNECTION=32768,exports2.MULTI_STATEMENTS=65536,exports2.MULTI_RESULTS=
131072,exports2.PS_MULTI_RESULTS=262144,exports2.PLUGIN_AUTH=524288,exports2.CONNECT_ATTRS=1048576,exports2.PLUGIN_AUTH_LENENC_CLIENT_DATA=2097152,exports2.CAN_HANDLE_EXPIRED_PASSWORDS=4194304,exports2.SESSION_TRACK=8388608,exports2.CLIENT_QUERY_ATTRIBUTES=134217728,exports2.SSL_VERIFY_SERVER_CERT=1073741824,exports2.REMEMBER_OPTIONS=2147483648,exports2.MULTI_FACTOR_AUTHENTICATION=268435456}}),require_auth_41=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/auth_41.js"(exports2){"u\
se strict";var crypto=(0,import_chunk_PIRHQTI4.__require)("crypto");function sha1(msg,msg1,msg2){const hash=crypto.createHash("sha1");return hash.update(msg),msg1&&hash.update(msg1),msg2&&hash.update(msg2),hash.digest()}function xor(a,b){const result=Buffer.allocUnsafe(a.length);for(let i=0;i<a.length;i++)result[i]=a[i]^b[i];return result}exports2.xor=xor;function token(password,scramble1,scramble2){if(!password)return Buffer.alloc(0);const stage1=sha1(password);return exports2.calculateTokenFromPasswordSha(
stage1,scramble1,scramble2)}exports2.calculateTokenFromPasswordSha=function(passwordSha,scramble1,scramble2){const authPluginData1=scramble1.slice(0,8),authPluginData2=scramble2.slice(0,12),stage2=sha1(passwordSha),stage3=sha1(authPluginData1,authPluginData2,stage2);return xor(stage3,passwordSha)},exports2.calculateToken=token,exports2.verifyToken=function(publicSeed1,publicSeed2,token2,doubleSha){const hashStage1=xor(token2,sha1(publicSeed1,publicSeed2,doubleSha));return sha1(hashStage1).compare(
doubleSha)===0},exports2.doubleSha1=function(password){return sha1(sha1(password))};function xorRotating(a,seed){const result=Buffer.allocUnsafe(a.length),seedLen=seed.length;for(let i=0;i<a.length;i++)result[i]=a[i]^seed[i%seedLen];return result}exports2.xorRotating=xorRotating}}),require_charset_encodings=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/charset_encodings.js"(exports2,module2){"use strict";var encodings=["utf8","big5","latin2","dec8","cp850","latin1","hp\
roman8","koi8r","latin1","latin2","swe7","ascii","eucjp","sjis","cp1251","latin1","hebrew","utf8","tis620","euckr","latin7","latin2","koi8u","cp1251","gb2312","greek","cp1250","latin2","gbk","cp1257","latin5","latin1","armscii8","cesu8","cp1250","ucs2","cp866","keybcs2","macintosh","macroman","cp852","latin7","latin7","macintosh","cp1250","utf8","utf8","latin1","latin1","latin1","cp1251","cp1251","cp1251","macroman","utf16","utf16","utf16-le","cp1256","cp1257","cp1257","utf32","utf32","utf16-le",
"binary","armscii8","ascii","cp1250","cp1256","cp866","dec8","greek","hebrew","hproman8","keybcs2","koi8r","koi8u","cesu8","latin2","latin5","latin7","cp850","cp852","swe7","cesu8","big5","euckr","gb2312","gbk","sjis","tis620","ucs2","eucjp","geostd8","geostd8","latin1","cp932","cp932","eucjpms","eucjpms","cp1250","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16","utf16",
"utf16","utf16","utf8","utf8","utf8","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","ucs2","utf8","utf8","utf8","utf8","utf8","utf8","utf8","ucs2","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf32","utf8","utf8","utf8","utf8","utf8","utf8","utf8",
"utf8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","cesu8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","cesu8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","gb18030","gb18030","gb18030","utf8","utf8","utf8","utf8","utf8","utf8","utf\
8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8","utf8"],padSpaceLength=encodings.length;for(let id=1025;id<1024+padSpaceLength;id++)encodings[id]=encodings[id-1024];var uca1400Blocks=[[2048,
"cesu8"],[2304,"utf8"],[2560,"ucs2"],[2816,"utf16"],[3072,"utf32"]];for(const[start,encoding]of uca1400Blocks)for(let id=start;id<start+256;id++)encodings[id]=encoding;module2.exports=encodings}}),require_change_user=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/change_user.js"(exports2,module2){"use strict";var CommandCode=require_commands(),ClientConstants=require_client(),Packet=require_packet(),auth41=require_auth_41(),CharsetToEncoding=require_charset_encodings(),ChangeUser=class{constructor(opts){
this.flags=opts.flags,this.user=opts.user||"",this.database=opts.database||"",this.password=opts.password||"",this.passwordSha1=opts.passwordSha1,this.authPluginData1=opts.authPluginData1,this.authPluginData2=opts.authPluginData2,this.connectAttributes=opts.connectAttributes||{};let authToken;this.passwordSha1?authToken=auth41.calculateTokenFromPasswordSha(this.passwordSha1,this.authPluginData1,this.authPluginData2):authToken=auth41.calculateToken(this.password,this.authPluginData1,this.authPluginData2),
this.authToken=authToken,this.charsetNumber=opts.charsetNumber}serializeToBuffer(buffer){const isSet2=flag=>this.flags&ClientConstants[flag],packet=new Packet(0,buffer,0,buffer.length);packet.offset=4;const encoding=CharsetToEncoding[this.charsetNumber];if(packet.writeInt8(CommandCode.CHANGE_USER),packet.writeNullTerminatedString(this.user,encoding),isSet2("SECURE_CONNECTION")?(packet.writeInt8(this.authToken.length),packet.writeBuffer(this.authToken)):(packet.writeBuffer(this.authToken),packet.
writeInt8(0)),packet.writeNullTerminatedString(this.database,encoding),packet.writeInt16(this.charsetNumber),isSet2("PLUGIN_AUTH")&&packet.writeNullTerminatedString("mysql_native_password","latin1"),isSet2("CONNECT_ATTRS")){const connectAttributes=this.connectAttributes,attrNames=Object.keys(connectAttributes);let keysLength=0;for(let k=0;k<attrNames.length;++k)keysLength+=Packet.lengthCodedStringLength(attrNames[k],encoding),keysLength+=Packet.lengthCodedStringLength(connectAttributes[attrNames[k]],
encoding);packet.writeLengthCodedNumber(keysLength);for(let k=0;k<attrNames.length;++k)packet.writeLengthCodedString(attrNames[k],encoding),packet.writeLengthCodedString(connectAttributes[attrNames[k]],encoding)}return packet}toPacket(){if(typeof this.user!="string")throw new Error('"user" connection config property must be a string');if(typeof this.database!="string")throw new Error('"database" connection config property must be a string');const p=this.serializeToBuffer(Packet.MockBuffer());return this.
serializeToBuffer(Buffer.allocUnsafe(p.offset))}};module2.exports=ChangeUser}}),require_close_statement=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/close_statement.js"(exports2,module2){"use strict";var Packet=require_packet(),CommandCodes=require_commands(),CloseStatement=class{constructor(id){this.id=id}toPacket(){const packet=new Packet(0,Buffer.allocUnsafe(9),0,9);return packet.offset=4,packet.writeInt8(CommandCodes.STMT_CLOSE),packet.writeInt32(this.id),packet}};module2.
exports=CloseStatement}}),require_field_flags=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/field_flags.js"(exports2){"use strict";exports2.NOT_NULL=1,exports2.PRI_KEY=2,exports2.UNIQUE_KEY=4,exports2.MULTIPLE_KEY=8,exports2.BLOB=16,exports2.UNSIGNED=32,exports2.ZEROFILL=64,exports2.BINARY=128,exports2.ENUM=256,exports2.AUTO_INCREMENT=512,exports2.TIMESTAMP=1024,exports2.SET=2048,exports2.NO_DEFAULT_VALUE=4096,exports2.ON_UPDATE_NOW=8192,exports2.NUM=32768}}),require_column_definition=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/packets/column_definition.js"(exports2,module2){"use strict";var Packet=require_packet(),StringParser=require_string(),CharsetToEncoding=require_charset_encodings(),fields=["catalog","schema","table","orgTable","name","orgName"],ColumnDefinition=class{constructor(packet,clientEncoding,mariadbExtendedMetadata){this._buf=packet.buffer,this._clientEncoding=clientEncoding,this._catalogLength=packet.readLengthCodedNumber(),this._catalogStart=packet.offset,packet.offset+=this.
_catalogLength,this._schemaLength=packet.readLengthCodedNumber(),this._schemaStart=packet.offset,packet.offset+=this._schemaLength,this._tableLength=packet.readLengthCodedNumber(),this._tableStart=packet.offset,packet.offset+=this._tableLength,this._orgTableLength=packet.readLengthCodedNumber(),this._orgTableStart=packet.offset,packet.offset+=this._orgTableLength;const _nameLength=packet.readLengthCodedNumber(),_nameStart=packet.offset;packet.offset+=_nameLength,this._orgNameLength=packet.readLengthCodedNumber(),
this._orgNameStart=packet.offset,packet.offset+=this._orgNameLength,packet.ensureWithinPacket(),mariadbExtendedMetadata&&this._parseMariadbExtendedMetadata(packet),packet.skip(1),this.characterSet=packet.readInt16(),this.encoding=CharsetToEncoding[this.characterSet],this.name=StringParser.decodeShort(this._buf,this.encoding==="binary"?this._clientEncoding:this.encoding,_nameStart,_nameStart+_nameLength),this.columnLength=packet.readInt32(),this.columnType=packet.readInt8(),this.type=this.columnType,
this.flags=packet.readInt16(),this.decimals=packet.readInt8(),packet.ensureWithinPacket()}_parseMariadbExtendedMetadata(packet){const extendedMetadataLength=packet.readLengthCodedNumber()||0,extendedMetadataEnd=Math.min(packet.offset+extendedMetadataLength,packet.end);for(;packet.offset<extendedMetadataEnd;){const id=packet.readInt8(),valueLength=packet.readLengthCodedNumber();if(valueLength===null||valueLength>extendedMetadataEnd-packet.offset)break;const value=packet.readString(valueLength,"as\
cii");id===0?this.extendedTypeName=value:id===1&&(this.extendedFormat=value)}packet.offset=extendedMetadataEnd}inspect(){return{catalog:this.catalog,schema:this.schema,name:this.name,orgName:this.orgName,table:this.table,orgTable:this.orgTable,characterSet:this.characterSet,encoding:this.encoding,columnLength:this.columnLength,type:this.columnType,flags:this.flags,decimals:this.decimals}}[Symbol.for("nodejs.util.inspect.custom")](depth,inspectOptions,inspect){const Types=require_types(),typeNames=[];
for(const t in Types)typeNames[Types[t]]=t;const fiedFlags=require_field_flags(),flagNames=[],inspectFlags=this.flags;for(const f in fiedFlags)inspectFlags&fiedFlags[f]&&(f==="PRI_KEY"?flagNames.push("PRIMARY KEY"):f==="NOT_NULL"?flagNames.push("NOT NULL"):f==="BINARY"||f==="MULTIPLE_KEY"||f==="NO_DEFAULT_VALUE"||f==="BLOB"||f==="UNSIGNED"||f==="TIMESTAMP"||(f==="ON_UPDATE_NOW"?flagNames.push("ON UPDATE CURRENT_TIMESTAMP"):flagNames.push(f)));if(depth>1)return inspect({...this.inspect(),typeName:typeNames[this.
columnType],flags:flagNames});const isUnsigned=this.flags&fiedFlags.UNSIGNED;let typeName=typeNames[this.columnType];return typeName==="BLOB"?this.columnLength===4294967295?typeName="LONGTEXT":this.columnLength===67108860?typeName="MEDIUMTEXT":this.columnLength===262140?typeName="TEXT":this.columnLength===1020?typeName="TINYTEXT":typeName=`BLOB(${this.columnLength})`:typeName==="VAR_STRING"?typeName=`VARCHAR(${Math.ceil(this.columnLength/4)})`:typeName==="TINY"?this.columnLength===3&&isUnsigned||
this.columnLength===4&&!isUnsigned?typeName="TINYINT":typeName=`TINYINT(${this.columnLength})`:typeName==="LONGLONG"?this.columnLength===20?typeName="BIGINT":typeName=`BIGINT(${this.columnLength})`:typeName==="SHORT"?isUnsigned&&this.columnLength===5||!isUnsigned&&this.columnLength===6?typeName="SMALLINT":typeName=`SMALLINT(${this.columnLength})`:typeName==="LONG"?isUnsigned&&this.columnLength===10||!isUnsigned&&this.columnLength===11?typeName="INT":typeName=`INT(${this.columnLength})`:typeName===
"INT24"?isUnsigned&&this.columnLength===8||!isUnsigned&&this.columnLength===9?typeName="MEDIUMINT":typeName=`MEDIUMINT(${this.columnLength})`:typeName==="DOUBLE"?this.columnLength===22&&this.decimals===31?typeName="DOUBLE":typeName=`DOUBLE(${this.columnLength},${this.decimals})`:typeName==="FLOAT"?this.columnLength===12&&this.decimals===31?typeName="FLOAT":typeName=`FLOAT(${this.columnLength},${this.decimals})`:typeName==="NEWDECIMAL"?this.columnLength===11&&this.decimals===0?typeName="DECIMAL":
this.decimals===0?isUnsigned?typeName=`DECIMAL(${this.columnLength})`:typeName=`DECIMAL(${this.columnLength-1})`:typeName=`DECIMAL(${this.columnLength-2},${this.decimals})`:typeName=`${typeNames[this.columnType]}(${this.columnLength})`,isUnsigned&&(typeName+=" UNSIGNED"),`\`${this.name}\` ${[typeName,...flagNames].join(" ")}`}static toPacket(column,sequenceId){let length=17;fields.forEach(field=>{length+=Packet.lengthCodedStringLength(column[field],CharsetToEncoding[column.characterSet])});const buffer=Buffer.
allocUnsafe(length),packet=new Packet(sequenceId,buffer,0,length);function writeField(name){packet.writeLengthCodedString(column[name],CharsetToEncoding[column.characterSet])}return packet.offset=4,fields.forEach(writeField),packet.writeInt8(12),packet.writeInt16(column.characterSet),packet.writeInt32(column.columnLength),packet.writeInt8(column.columnType),packet.writeInt16(column.flags),packet.writeInt8(column.decimals),packet.writeInt16(0),packet}get db(){return this.schema}},addString=function(name){
const cacheKey=`_${name}Value`,startKey=`_${name}Start`,lengthKey=`_${name}Length`;ColumnDefinition.prototype[cacheKey]=void 0,Object.defineProperty(ColumnDefinition.prototype,name,{get:function(){const cached=this[cacheKey];if(cached!==void 0)return cached;const start=this[startKey],end=start+this[lengthKey],val=StringParser.decode(this._buf,this.encoding==="binary"?this._clientEncoding:this.encoding,start,end);return this[cacheKey]=val,val}})};addString("catalog"),addString("schema"),addString(
"table"),addString("orgTable"),addString("orgName"),ColumnDefinition.prototype.extendedTypeName=void 0,ColumnDefinition.prototype.extendedFormat=void 0,module2.exports=ColumnDefinition}}),require_cursor=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/cursor.js"(exports2,module2){"use strict";module2.exports={NO_CURSOR:0,READ_ONLY:1,FOR_UPDATE:2,SCROLLABLE:3,PARAMETER_COUNT_AVAILABLE:8}}}),require_typed_parameter=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/\
lib/packets/typed_parameter.js"(exports2,module2){"use strict";var Types=require_types(),Packet=require_packet(),StringParser=require_string(),INTEGER_BYTES={[Types.TINY]:1,[Types.SHORT]:2,[Types.YEAR]:2,[Types.INT24]:4,[Types.LONG]:4,[Types.LONGLONG]:8},TEMPORAL=[Types.DATE,Types.DATETIME,Types.TIMESTAMP],WIRE_TYPE={[Types.INT24]:Types.LONG,[Types.YEAR]:Types.SHORT,[Types.ENUM]:Types.STRING,[Types.SET]:Types.STRING,[Types.VECTOR]:Types.BLOB},HINT_UPGRADABLE=new Set([Types.TINY,Types.SHORT,Types.
LONG,Types.LONGLONG]),LENGTH_CODED=[Types.DECIMAL,Types.NEWDECIMAL,Types.VARCHAR,Types.VAR_STRING,Types.STRING,Types.ENUM,Types.SET,Types.JSON,Types.VECTOR,Types.TINY_BLOB,Types.MEDIUM_BLOB,Types.LONG_BLOB,Types.BLOB];function writeNothing(){}var TIME_PATTERN=/^(-)?(\d+):([0-5]?\d):([0-5]?\d)(?:\.(\d{1,6}))?$/,TypedParameter=class{constructor(type,value,unsigned){this.type=type,this.value=value,this.unsigned=unsigned}[Symbol.for("nodejs.util.inspect.custom")](){return`${Types[this.type]||`0x${this.
type.toString(16)}`}${this.unsigned?" UNSIGNED":""}(${String(this.value)})`}};function toInteger(value,name){switch(typeof value){case"bigint":return value;case"boolean":return value?1n:0n;case"number":if(!Number.isInteger(value))throw new TypeError(`${name} parameter must be an integer, got ${value}`);if(!Number.isSafeInteger(value))throw new RangeError(`${name} parameter ${value} exceeds Number.MAX_SAFE_INTEGER and has already lost precision; pass a string or BigInt instead`);return BigInt(value);case"\
string":try{return BigInt(value.trim())}catch(cause){throw new TypeError(`${name} parameter must be an integer, got ${JSON.stringify(value)}`,{cause})}default:throw new TypeError(`${name} parameter must be an integer, got ${typeof value}`)}}function checkedInteger(value,type,bytes,unsigned){const name=Types[type],bits=BigInt(bytes*8),n=toInteger(value,name),min=unsigned?0n:-(1n<<bits-1n),max=unsigned?(1n<<bits)-1n:(1n<<bits-1n)-1n;if(n<min||n>max)throw new RangeError(`${name}${unsigned?" UNSIGNE\
D":""} parameter out of range: ${n} is not within ${min}..${max}`);return n}function integerHint(value,type,unsigned){const bytes=INTEGER_BYTES[type];if(!bytes||!HINT_UPGRADABLE.has(type))return null;let n;if(typeof value=="bigint")n=value;else if(typeof value=="boolean")n=value?1n:0n;else if(typeof value=="number"&&Number.isSafeInteger(value))n=BigInt(value);else return null;const bits=BigInt(bytes*8),min=unsigned?0n:-(1n<<bits-1n),max=unsigned?(1n<<bits)-1n:(1n<<bits-1n)-1n;return n<min||n>max?
null:new TypedParameter(type,n,unsigned)}function wireType(type,jsonAsString){return type===Types.JSON&&jsonAsString?Types.VAR_STRING:WIRE_TYPE[type]||type}function integerEncoder(type,bytes){return(value,unsigned)=>{const wire=BigInt.asUintN(bytes*8,checkedInteger(value,type,bytes,unsigned));return{value:bytes===8?wire:Number(wire),length:bytes,writer(v){this.writeUIntLE(v,bytes)}}}}function toDate(value,name){const date=value instanceof Date?value:new Date(value);if(Number.isNaN(date.getTime()))
throw new TypeError(`${name} parameter must be a valid Date, got ${String(value)}`);return date}function temporalEncoder(type,timezone){const name=Types[type];return value=>({value:toDate(value,name),length:12,writer(v){this.writeDate(v,timezone)}})}function toTimeParts(value){if(typeof value=="number"){const negative=value<0;let rest=Math.abs(value);const microseconds=Math.round(rest%1e3*1e3);rest=Math.floor(rest/1e3);const seconds=rest%60,minutes=Math.floor(rest/60)%60,totalHours=Math.floor(rest/
3600);return{negative,days:Math.floor(totalHours/24),hours:totalHours%24,minutes,seconds,microseconds}}const match=TIME_PATTERN.exec(String(value));if(!match)throw new TypeError(`TIME parameter must be 'HH:MM:SS[.ffffff]' or milliseconds, got ${JSON.stringify(String(value))}`);const hours=Number(match[2]);return{negative:!!match[1],days:Math.floor(hours/24),hours:hours%24,minutes:Number(match[3]),seconds:Number(match[4]),microseconds:match[5]?Number(match[5].padEnd(6,"0")):0}}function timeEncoder(){
return value=>{const parts=toTimeParts(value);return{value:parts,length:Packet.timeLength(parts),writer(v){this.writeTime(v)}}}}function asBuffer(bytes){return Buffer.isBuffer(bytes)?bytes:Buffer.from(bytes.buffer,bytes.byteOffset,bytes.byteLength)}function lengthCodedEncoder(encoding){return value=>{if(ArrayBuffer.isView(value))value=asBuffer(value);else{const string=typeof value=="string"?value:String(value);if(StringParser.hasFastUtf8Write&&(encoding==="utf8"||encoding==="utf-8")){const byteLength=Buffer.
byteLength(string,"utf8");return{value:string,length:Packet.lengthCodedNumberLength(byteLength)+byteLength,byteLength,writer:Packet.prototype.writeLengthCodedUtf8String}}value=StringParser.encode(string,encoding)}return{value,length:Packet.lengthCodedNumberLength(value.length)+value.length,writer:Packet.prototype.writeLengthCodedBuffer}}}function jsonEncoder(encoding){const encodeText=lengthCodedEncoder(encoding);return value=>encodeText(typeof value=="string"||ArrayBuffer.isView(value)?value:JSON.
stringify(value))}function encoderFor(type,encoding,timezone){if(INTEGER_BYTES[type])return integerEncoder(type,INTEGER_BYTES[type]);if(type===Types.DOUBLE)return value=>({value:Number(value),length:8,writer:Packet.prototype.writeDouble});if(type===Types.FLOAT)return value=>({value:Number(value),length:4,writer:Packet.prototype.writeFloat});if(TEMPORAL.includes(type))return temporalEncoder(type,timezone);if(type===Types.TIME)return timeEncoder();if(type===Types.JSON)return jsonEncoder(encoding);
if(LENGTH_CODED.includes(type))return lengthCodedEncoder(encoding);throw new TypeError(`No parameter encoder for MySQL type 0x${type.toString(16)}`)}function encodeTypedParameter(parameter,encoding,timezone,jsonAsString){return parameter.value===null||parameter.type===Types.NULL?{value:"",type:wireType(parameter.type,jsonAsString),length:0,writer:writeNothing,unsigned:parameter.unsigned,isNull:!0}:{...encoderFor(parameter.type,encoding,timezone)(parameter.value,parameter.unsigned),type:wireType(
parameter.type,jsonAsString),unsigned:parameter.unsigned}}var ALIASES={MEDIUMTEXT:"MEDIUM_BLOB",LONGTEXT:"LONG_BLOB",TINYINT:"TINY",SMALLINT:"SHORT",MEDIUMINT:"INT24",INT:"LONG",INTEGER:"LONG",BIGINT:"LONGLONG",REAL:"DOUBLE",CHAR:"STRING",VARBINARY:"VAR_STRING",BINARY:"STRING",TEXT:"BLOB"},SUPPORTED=[...Object.keys(INTEGER_BYTES),Types.FLOAT,Types.DOUBLE,Types.TIME,...TEMPORAL,...LENGTH_CODED].map(Number),types=Object.create(null);for(const type of SUPPORTED){const name=Types[type],bytes=INTEGER_BYTES[type],
build=bytes?(value,unsigned)=>new TypedParameter(type,value===null?null:checkedInteger(value,type,bytes,unsigned),unsigned):(value,unsigned)=>new TypedParameter(type,value,unsigned),factory=value=>build(value,!1);bytes&&(factory.unsigned=value=>build(value,!0)),types[name]=factory}types.NULL=()=>new TypedParameter(Types.NULL,null,!1);for(const[alias,target]of Object.entries(ALIASES))types[target]&&!types[alias]&&(types[alias]=types[target]);module2.exports={TypedParameter,asBuffer,encodeTypedParameter,
integerHint,types}}}),require_encode_parameter=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/encode_parameter.js"(exports2,module2){"use strict";var{isAnyArrayBuffer}=(0,import_chunk_PIRHQTI4.__require)("util").types,Types=require_types(),Packet=require_packet(),StringParser=require_string(),{TypedParameter,asBuffer,encodeTypedParameter,integerHint}=require_typed_parameter(),FieldFlags=require_field_flags();function isJSON(value){if(Array.isArray(value)||value.constructor===
Object)return!0;const prototype=Object.getPrototypeOf(value);return prototype===null||prototype===Object.prototype||typeof value.toJSON=="function"&&!Buffer.isBuffer(value)}function constructorName(value){const prototype=Object.getPrototypeOf(value),constructor=prototype&&Object.getOwnPropertyDescriptor(prototype,"constructor"),name=constructor&&typeof constructor.value=="function"?Object.getOwnPropertyDescriptor(constructor.value,"name"):void 0;return name&&typeof name.value=="string"&&name.value!==
""?name.value:"object"}function unsupportedParameter(received){return new TypeError(`Bind parameters must be null, a number, boolean, bigint, string, Date, Buffer, ArrayBuffer, TypedArray, DataView, plain object, array, or an object with toJSON(); received ${received}`)}function toParameter(value,encoding,timezone,jsonAsString,hint){if(value instanceof TypedParameter)return encodeTypedParameter(value,encoding,timezone,jsonAsString);if(hint){const hinted=integerHint(value,hint.columnType,!!(hint.
flags&FieldFlags.UNSIGNED));if(hinted)return encodeTypedParameter(hinted,encoding,timezone,jsonAsString)}let type=Types.VAR_STRING,length,writer=Packet.prototype.writeLengthCodedBuffer;if(value!==null)switch(typeof value){case"undefined":throw new TypeError("Bind parameters must not contain undefined");case"number":type=Types.DOUBLE,length=8,writer=Packet.prototype.writeDouble;break;case"boolean":value=value|0,type=Types.TINY,length=1,writer=Packet.prototype.writeInt8;break;case"object":if(Object.
prototype.toString.call(value)==="[object Date]")type=Types.DATETIME,length=12,writer=function(value2){return Packet.prototype.writeDate.call(this,value2,timezone)};else if(isJSON(value))value=JSON.stringify(value),jsonAsString||(type=Types.JSON);else if(ArrayBuffer.isView(value))value=asBuffer(value),type=Types.BLOB,length=Packet.lengthCodedNumberLength(value.length)+value.length,writer=Packet.prototype.writeLengthCodedBuffer;else if(isAnyArrayBuffer(value))value=Buffer.from(value),length=Packet.
lengthCodedNumberLength(value.length)+value.length,writer=Packet.prototype.writeLengthCodedBuffer;else throw unsupportedParameter(constructorName(value));break;default:value=value.toString()}else value="",type=Types.NULL,length=0,writer=writeNothing;let byteLength;if(length===void 0){if(typeof value!="string")throw unsupportedParameter(`a value that converts to ${typeof value}`);StringParser.hasFastUtf8Write&&(encoding==="utf8"||encoding==="utf-8")?(byteLength=Buffer.byteLength(value,"utf8"),length=
Packet.lengthCodedNumberLength(byteLength)+byteLength,writer=Packet.prototype.writeLengthCodedUtf8String):(value=StringParser.encode(value,encoding),length=Packet.lengthCodedNumberLength(value.length)+value.length)}return{value,type,length,byteLength,writer,unsigned:!1,isNull:type===Types.NULL}}function writeNothing(){}module2.exports={toParameter,isJSON}}}),require_execute=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/execute.js"(exports2,module2){"use strict";var CursorType=require_cursor(),
CommandCodes=require_commands(),ClientConstants=require_client(),Types=require_types(),Packet=require_packet(),StringParser=require_string(),CharsetToEncoding=require_charset_encodings(),{toParameter}=require_encode_parameter(),Execute=class{constructor(id,parameters,charsetNumber,timezone,attributes,clientFlags,jsonAsString,parameterDefinitions){this.id=id,this.parameters=parameters,this.encoding=CharsetToEncoding[charsetNumber],this.timezone=timezone,this.attributes=attributes,this.clientFlags=
clientFlags||0,this.jsonAsString=jsonAsString||!1,this.parameterDefinitions=parameterDefinitions||[]}static fromPacket(packet,encoding){const stmtId=packet.readInt32(),flags=packet.readInt8(),iterationCount=packet.readInt32();let i=packet.offset;for(;i<packet.end-1&&!((packet.buffer[i+1]===Types.VAR_STRING||packet.buffer[i+1]===Types.BLOB||packet.buffer[i+1]===Types.NULL||packet.buffer[i+1]===Types.DOUBLE||packet.buffer[i+1]===Types.TINY||packet.buffer[i+1]===Types.DATETIME||packet.buffer[i+1]===
Types.JSON)&&packet.buffer[i]===1&&packet.buffer[i+2]===0);)packet.readInt8(),i++;const types=[];for(let i2=packet.offset+1;i2<packet.end-1;i2++)(packet.buffer[i2]===Types.VAR_STRING||packet.buffer[i2]===Types.BLOB||packet.buffer[i2]===Types.NULL||packet.buffer[i2]===Types.DOUBLE||packet.buffer[i2]===Types.TINY||packet.buffer[i2]===Types.DATETIME||packet.buffer[i2]===Types.JSON)&&packet.buffer[i2+1]===0&&(types.push(packet.buffer[i2]),packet.skip(2));packet.skip(1);const values=[];for(let i2=0;i2<
types.length;i2++)types[i2]===Types.VAR_STRING?values.push(packet.readLengthCodedString(encoding)):types[i2]===Types.BLOB?values.push(packet.readLengthCodedBuffer()):types[i2]===Types.DOUBLE?values.push(packet.readDouble()):types[i2]===Types.TINY?values.push(packet.readInt8()):types[i2]===Types.DATETIME?values.push(packet.readDateTime()):types[i2]===Types.JSON&&values.push(JSON.parse(packet.readLengthCodedString(encoding))),types[i2]===Types.NULL&&values.push(null);return{stmtId,flags,iterationCount,
values}}toPacket(){const useQueryAttributes=this.clientFlags&ClientConstants.CLIENT_QUERY_ATTRIBUTES,attrNames=useQueryAttributes&&this.attributes?Object.keys(this.attributes):[],numParams=this.parameters?this.parameters.length:0,numAttrs=attrNames.length,totalParams=numParams+numAttrs;let length=14;useQueryAttributes&&(length+=Packet.lengthCodedNumberLength(totalParams));let allParams=null,attrNameBuffers=null;if(totalParams>0){allParams=new Array(totalParams);for(let i=0;i<numParams;i++)allParams[i]=
toParameter(this.parameters[i],this.encoding,this.timezone,this.jsonAsString,this.parameterDefinitions[i]);for(let i=0;i<numAttrs;i++)allParams[numParams+i]=toParameter(this.attributes[attrNames[i]],this.encoding,this.timezone);if(length+=(totalParams+7>>3)+1+totalParams*2,useQueryAttributes){length+=numParams,attrNameBuffers=new Array(numAttrs);for(let i=0;i<numAttrs;i++){const name=StringParser.encode(attrNames[i],this.encoding);attrNameBuffers[i]=name,length+=Packet.lengthCodedNumberLength(name.
length)+name.length}}for(let i=0;i<totalParams;i++)allParams[i].isNull||(length+=allParams[i].length)}const packet=new Packet(0,Buffer.allocUnsafe(length),0,length);packet.offset=4,packet.writeInt8(CommandCodes.STMT_EXECUTE),packet.writeInt32(this.id);let cursorFlags=CursorType.NO_CURSOR;if(useQueryAttributes&&(cursorFlags|=CursorType.PARAMETER_COUNT_AVAILABLE),packet.writeInt8(cursorFlags),packet.writeInt32(1),useQueryAttributes&&packet.writeLengthCodedNumber(totalParams),totalParams>0){let bitmap=0,
bitValue=1;for(let i=0;i<totalParams;i++)allParams[i].isNull&&(bitmap|=bitValue),bitValue*=2,bitValue===256&&(packet.writeInt8(bitmap),bitmap=0,bitValue=1);bitValue!==1&&packet.writeInt8(bitmap),packet.writeInt8(1);for(let i=0;i<totalParams;i++){const parameter=allParams[i];packet.writeInt8(parameter.type),packet.writeInt8(parameter.unsigned?128:0),useQueryAttributes&&(i<numParams?packet.writeInt8(0):packet.writeLengthCodedBuffer(attrNameBuffers[i-numParams]))}for(let i=0;i<totalParams;i++){const parameter=allParams[i];
parameter.isNull||parameter.writer.call(packet,parameter.value,parameter.byteLength)}}if(packet.offset!==length)throw new Error(`Internal error: COM_STMT_EXECUTE serialized ${packet.offset-4} bytes, expected ${length-4}`);return packet}};module2.exports=Execute}}),require_handshake=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/handshake.js"(exports2,module2){"use strict";var Packet=require_packet(),ClientConstants=require_client(),Handshake=class _Handshake{constructor(args){
this.protocolVersion=args.protocolVersion,this.serverVersion=args.serverVersion,this.capabilityFlags=args.capabilityFlags,this.connectionId=args.connectionId,this.authPluginData1=args.authPluginData1,this.authPluginData2=args.authPluginData2,this.characterSet=args.characterSet,this.statusFlags=args.statusFlags,this.authPluginName=args.authPluginName,this.mariadbExtendedCapabilityFlags=args.mariadbExtendedCapabilityFlags}setScrambleData(cb){(0,import_chunk_PIRHQTI4.__require)("crypto").randomBytes(
20,(err,data)=>{if(err){cb(err);return}this.authPluginData1=data.slice(0,8),this.authPluginData2=data.slice(8,20),cb()})}toPacket(sequenceId){const length=68+Buffer.byteLength(this.serverVersion,"utf8"),buffer=Buffer.alloc(length+4,0),packet=new Packet(sequenceId,buffer,0,length+4);packet.offset=4,packet.writeInt8(this.protocolVersion),packet.writeString(this.serverVersion,"cesu8"),packet.writeInt8(0),packet.writeInt32(this.connectionId),packet.writeBuffer(this.authPluginData1),packet.writeInt8(
0);const capabilityFlagsBuffer=Buffer.allocUnsafe(4);return capabilityFlagsBuffer.writeUInt32LE(this.capabilityFlags,0),packet.writeBuffer(capabilityFlagsBuffer.slice(0,2)),packet.writeInt8(this.characterSet),packet.writeInt16(this.statusFlags),packet.writeBuffer(capabilityFlagsBuffer.slice(2,4)),packet.writeInt8(21),packet.skip(10),packet.writeBuffer(this.authPluginData2),packet.writeInt8(0),packet.writeString("mysql_native_password","latin1"),packet.writeInt8(0),packet}static fromPacket(packet){
const args={};args.protocolVersion=packet.readInt8(),args.serverVersion=packet.readNullTerminatedString("cesu8"),args.connectionId=packet.readInt32(),args.authPluginData1=packet.readBuffer(8),packet.skip(1);const capabilityFlagsBuffer=Buffer.allocUnsafe(4);if(capabilityFlagsBuffer[0]=packet.readInt8(),capabilityFlagsBuffer[1]=packet.readInt8(),packet.haveMoreData()?(args.characterSet=packet.readInt8(),args.statusFlags=packet.readInt16(),capabilityFlagsBuffer[2]=packet.readInt8(),capabilityFlagsBuffer[3]=
packet.readInt8(),args.capabilityFlags=capabilityFlagsBuffer.readUInt32LE(0),args.capabilityFlags&ClientConstants.PLUGIN_AUTH?args.authPluginDataLength=packet.readInt8():(args.authPluginDataLength=0,packet.skip(1)),packet.skip(6),args.capabilityFlags&ClientConstants.LONG_PASSWORD?(packet.skip(4),args.mariadbExtendedCapabilityFlags=0):args.mariadbExtendedCapabilityFlags=packet.readInt32()):(args.capabilityFlags=capabilityFlagsBuffer.readUInt16LE(0),args.mariadbExtendedCapabilityFlags=0),args.capabilityFlags&
ClientConstants.SECURE_CONNECTION){const authPluginDataLength=args.authPluginDataLength;if(authPluginDataLength===0)args.authPluginDataLength=20,args.authPluginData2=packet.readBuffer(12),packet.skip(1);else{const len=Math.max(13,authPluginDataLength-8);args.authPluginData2=packet.readBuffer(len)}}return args.capabilityFlags&ClientConstants.PLUGIN_AUTH&&(args.authPluginName=packet.readNullTerminatedString("ascii")),new _Handshake(args)}};module2.exports=Handshake}}),require_handshake_response=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/packets/handshake_response.js"(exports2,module2){"use strict";var ClientConstants=require_client(),CharsetToEncoding=require_charset_encodings(),Packet=require_packet(),auth41=require_auth_41(),HandshakeResponse=class{constructor(handshake){if(this.user=handshake.user||"",this.database=handshake.database||"",this.password=handshake.password||"",this.passwordSha1=handshake.passwordSha1,this.authPluginData1=handshake.authPluginData1,this.authPluginData2=handshake.authPluginData2,
this.compress=handshake.compress,this.clientFlags=handshake.flags,this.mariadbExtendedClientFlags=handshake.mariadbExtendedClientFlags||0,handshake.authToken!==void 0&&handshake.authPluginName!==void 0){if(!Buffer.isBuffer(handshake.authToken))throw new TypeError("HandshakeResponse authToken must be a Buffer when provided");if(typeof handshake.authPluginName!="string")throw new TypeError("HandshakeResponse authPluginName must be a string when provided");this.authToken=handshake.authToken,this.authPluginName=
handshake.authPluginName}else{let authToken;this.passwordSha1?authToken=auth41.calculateTokenFromPasswordSha(this.passwordSha1,this.authPluginData1,this.authPluginData2):authToken=auth41.calculateToken(this.password,this.authPluginData1,this.authPluginData2),this.authToken=authToken,this.authPluginName="mysql_native_password"}this.charsetNumber=handshake.charsetNumber,this.encoding=CharsetToEncoding[handshake.charsetNumber],this.connectAttributes=handshake.connectAttributes}serializeResponse(buffer){
const isSet2=flag=>this.clientFlags&ClientConstants[flag],packet=new Packet(0,buffer,0,buffer.length);packet.offset=4,packet.writeInt32(this.clientFlags),packet.writeInt32(0),packet.writeInt8(this.charsetNumber),packet.skip(19),packet.writeInt32(this.mariadbExtendedClientFlags);const encoding=this.encoding;packet.writeNullTerminatedString(this.user,encoding);let k;if(isSet2("PLUGIN_AUTH_LENENC_CLIENT_DATA")?(packet.writeLengthCodedNumber(this.authToken.length),packet.writeBuffer(this.authToken)):
isSet2("SECURE_CONNECTION")?(packet.writeInt8(this.authToken.length),packet.writeBuffer(this.authToken)):(packet.writeBuffer(this.authToken),packet.writeInt8(0)),isSet2("CONNECT_WITH_DB")&&packet.writeNullTerminatedString(this.database,encoding),isSet2("PLUGIN_AUTH")&&packet.writeNullTerminatedString(this.authPluginName||"mysql_native_password","latin1"),isSet2("CONNECT_ATTRS")){const connectAttributes=this.connectAttributes||{},attrNames=Object.keys(connectAttributes);let keysLength=0;for(k=0;k<
attrNames.length;++k)keysLength+=Packet.lengthCodedStringLength(attrNames[k],encoding),keysLength+=Packet.lengthCodedStringLength(connectAttributes[attrNames[k]],encoding);for(packet.writeLengthCodedNumber(keysLength),k=0;k<attrNames.length;++k)packet.writeLengthCodedString(attrNames[k],encoding),packet.writeLengthCodedString(connectAttributes[attrNames[k]],encoding)}return packet}toPacket(){if(typeof this.user!="string")throw new Error('"user" connection config property must be a string');if(typeof this.
database!="string")throw new Error('"database" connection config property must be a string');const p=this.serializeResponse(Packet.MockBuffer());return this.serializeResponse(Buffer.alloc(p.offset))}static fromPacket(packet,serverFlags=4294967295){const args={};args.clientFlags=packet.readInt32();function isSet2(flag){return args.clientFlags&serverFlags&ClientConstants[flag]}args.maxPacketSize=packet.readInt32(),args.charsetNumber=packet.readInt8();const encoding=CharsetToEncoding[args.charsetNumber];
args.encoding=encoding,packet.skip(23),args.user=packet.readNullTerminatedString(encoding);let authTokenLength;if(isSet2("PLUGIN_AUTH_LENENC_CLIENT_DATA")?(authTokenLength=packet.readLengthCodedNumber(encoding),args.authToken=packet.readBuffer(authTokenLength)):isSet2("SECURE_CONNECTION")?(authTokenLength=packet.readInt8(),args.authToken=packet.readBuffer(authTokenLength)):args.authToken=packet.readNullTerminatedString(encoding),isSet2("CONNECT_WITH_DB")&&(args.database=packet.readNullTerminatedString(
encoding)),isSet2("PLUGIN_AUTH")&&(args.authPluginName=packet.readNullTerminatedString(encoding)),isSet2("CONNECT_ATTRS")){const keysLength=packet.readLengthCodedNumber(encoding),keysEnd=packet.offset+keysLength,attrs={};for(;packet.offset<keysEnd;)attrs[packet.readLengthCodedString(encoding)]=packet.readLengthCodedString(encoding);args.connectAttributes=attrs}return args}};module2.exports=HandshakeResponse}}),require_sql_charset=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/par\
sers/sql_charset.js"(exports2,module2){"use strict";var StringParser=require_string(),SUBSTITUTE="?",NON_ASCII=/[\u0080-￿]/,UNKNOWN=0,SAFE=1,UNSAFE=2,UNICODE_ENCODINGS=new Set(["utf8","utf-8","cesu8","ucs2","utf16","utf16-le","utf32"]),TRUNCATING_ENCODING_LIMITS=new Map([["latin1",255],["binary",255],["ascii",127]]),inRange=(byte,low,high)=>byte>=low&&byte<=high,doubleByte=(isHead,isTail)=>({isHead,isCharacter:bytes=>bytes.length===2&&isHead(bytes[0])&&isTail(bytes[1])}),isSjisHead=byte=>inRange(
byte,129,159)||inRange(byte,224,252),isSjisTail=byte=>inRange(byte,64,126)||inRange(byte,128,252),sjis=doubleByte(isSjisHead,isSjisTail),isGbkHead=byte=>inRange(byte,129,254),isGbkTail=byte=>inRange(byte,64,126)||inRange(byte,128,254),isGb18030FourByteTail=byte=>inRange(byte,48,57),isEucJpByte=byte=>inRange(byte,161,254),EUCJP_SS2=142,EUCJP_SS3=143,MULTI_BYTE_GRAMMARS=new Map([["big5",doubleByte(byte=>inRange(byte,161,249),byte=>inRange(byte,64,126)||inRange(byte,161,254))],["gb2312",doubleByte(
byte=>inRange(byte,161,247),byte=>inRange(byte,161,254))],["gbk",doubleByte(isGbkHead,isGbkTail)],["gb18030",{isHead:isGbkHead,isCharacter:bytes=>bytes.length===2&&isGbkHead(bytes[0])&&isGbkTail(bytes[1])||bytes.length===4&&isGbkHead(bytes[0])&&isGb18030FourByteTail(bytes[1])&&isGbkHead(bytes[2])&&isGb18030FourByteTail(bytes[3])}],["euckr",doubleByte(byte=>inRange(byte,129,254),byte=>inRange(byte,65,90)||inRange(byte,97,122)||inRange(byte,129,254))],["sjis",sjis],["cp932",sjis],["eucjp",{isHead:byte=>isEucJpByte(
byte)||byte===EUCJP_SS2||byte===EUCJP_SS3,isCharacter:bytes=>bytes.length===2&&(isEucJpByte(bytes[0])&&isEucJpByte(bytes[1])||bytes[0]===EUCJP_SS2&&inRange(bytes[1],161,223))||bytes.length===3&&bytes[0]===EUCJP_SS3&&isEucJpByte(bytes[1])&&isEucJpByte(bytes[2])}]]),SINGLE_BYTE_GRAMMAR={isHead:()=>!1,isCharacter:()=>!1},isLexedAsOneCharacter=(character,encoding,grammar)=>{const bytes=StringParser.encode(character,encoding);return bytes.length===1?bytes[0]>=128&&!grammar.isHead(bytes[0]):grammar.isCharacter(
bytes)},createTranscodingCheck=encoding=>{const grammar=MULTI_BYTE_GRAMMARS.get(encoding)||SINGLE_BYTE_GRAMMAR,verdicts=new Uint8Array(65536);return(sql,index,width)=>{if(width===2)return isLexedAsOneCharacter(sql.slice(index,index+2),encoding,grammar);const code=sql.charCodeAt(index);return verdicts[code]===UNKNOWN&&(verdicts[code]=isLexedAsOneCharacter(String.fromCharCode(code),encoding,grammar)?SAFE:UNSAFE),verdicts[code]===SAFE}},createTruncationCheck=limit=>(sql,index,width)=>width===1&&sql.
charCodeAt(index)<=limit,checks=new Map,checkFor=encoding=>{if(UNICODE_ENCODINGS.has(encoding))return null;let check=checks.get(encoding);if(check===void 0){const limit=TRUNCATING_ENCODING_LIMITS.get(encoding);check=limit===void 0?createTranscodingCheck(encoding):createTruncationCheck(limit),checks.set(encoding,check)}return check},isHighSurrogate=code=>code>=55296&&code<=56319,isLowSurrogate=code=>code>=56320&&code<=57343,replaceUnsafeCharacters=(sql,encoding)=>{const check=checkFor(encoding);if(check===
null)return sql;const firstNonAscii=sql.search(NON_ASCII);if(firstNonAscii===-1)return sql;let result="",copiedUpTo=0;for(let index=firstNonAscii;index<sql.length;index++){const code=sql.charCodeAt(index);if(code<128)continue;const width=isHighSurrogate(code)&&isLowSurrogate(sql.charCodeAt(index+1))?2:1;check(sql,index,width)||(result+=sql.slice(copiedUpTo,index)+SUBSTITUTE,copiedUpTo=index+width),index+=width-1}return copiedUpTo===0?sql:result+sql.slice(copiedUpTo)};module2.exports={replaceUnsafeCharacters}}}),
require_prepare_statement=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/prepare_statement.js"(exports2,module2){"use strict";var Packet=require_packet(),CommandCodes=require_commands(),StringParser=require_string(),CharsetToEncoding=require_charset_encodings(),{replaceUnsafeCharacters}=require_sql_charset(),PrepareStatement=class{constructor(sql,charsetNumber){this.query=sql,this.charsetNumber=charsetNumber,this.encoding=CharsetToEncoding[charsetNumber]}toPacket(){const sql=replaceUnsafeCharacters(
this.query,this.encoding);if(StringParser.hasFastUtf8Write&&(this.encoding==="utf8"||this.encoding==="utf-8")){const length2=5+Buffer.byteLength(sql,"utf8"),buffer2=Buffer.allocUnsafe(length2);buffer2[4]=CommandCodes.STMT_PREPARE,buffer2.utf8Write(sql,5,length2-5);const packet2=new Packet(0,buffer2,0,length2);return packet2.offset=length2,packet2}const buf=StringParser.encode(sql,this.encoding),length=5+buf.length,buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.
offset=4,packet.writeInt8(CommandCodes.STMT_PREPARE),packet.writeBuffer(buf),packet}};module2.exports=PrepareStatement}}),require_prepared_statement_header=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/prepared_statement_header.js"(exports2,module2){"use strict";var PreparedStatementHeader=class{constructor(packet){packet.skip(1),this.id=packet.readInt32(),this.fieldCount=packet.readInt16(),this.parameterCount=packet.readInt16(),packet.skip(1),this.warningCount=packet.readInt16()}};
module2.exports=PreparedStatementHeader}}),require_query=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/query.js"(exports2,module2){"use strict";var Packet=require_packet(),CommandCode=require_commands(),StringParser=require_string(),CharsetToEncoding=require_charset_encodings(),ClientConstants=require_client(),{toParameter}=require_encode_parameter(),{replaceUnsafeCharacters}=require_sql_charset(),{hasFastUtf8Write}=StringParser;function toQueryPacket(buffer,headerLength,length){
buffer[4]=CommandCode.QUERY,headerLength===7&&(buffer[5]=0,buffer[6]=1);const packet=new Packet(0,buffer,0,length);return packet.offset=length,packet}var Query=class{constructor(sql,charsetNumber,attributes,clientFlags){this.query=sql,this.charsetNumber=charsetNumber,this.encoding=CharsetToEncoding[charsetNumber],this.attributes=attributes,this.clientFlags=clientFlags||0}toPacket(){const sql=replaceUnsafeCharacters(this.query,this.encoding),useQueryAttributes=this.clientFlags&ClientConstants.CLIENT_QUERY_ATTRIBUTES,
attributeCount=useQueryAttributes&&this.attributes?Object.keys(this.attributes).length:0;if(attributeCount===0){const headerLength=useQueryAttributes?7:5;if(hasFastUtf8Write&&(this.encoding==="utf8"||this.encoding==="utf-8")){const length3=headerLength+Buffer.byteLength(sql,"utf8"),buffer2=Buffer.allocUnsafe(length3);return buffer2.utf8Write(sql,headerLength,length3-headerLength),toQueryPacket(buffer2,headerLength,length3)}if(Buffer.isEncoding(this.encoding)){const length3=headerLength+Buffer.byteLength(
sql,this.encoding),buffer2=Buffer.allocUnsafe(length3);return buffer2.write(sql,headerLength,this.encoding),toQueryPacket(buffer2,headerLength,length3)}const sqlBuffer2=StringParser.encode(sql,this.encoding),length2=headerLength+sqlBuffer2.length,buffer=Buffer.allocUnsafe(length2);return sqlBuffer2.copy(buffer,headerLength),toQueryPacket(buffer,headerLength,length2)}const names=Object.keys(this.attributes),parameters=new Array(attributeCount),nameBuffers=new Array(attributeCount);let length=5+Packet.
lengthCodedNumberLength(attributeCount)+1+(attributeCount+7>>3)+1+attributeCount*2;for(let i=0;i<attributeCount;i++){parameters[i]=toParameter(this.attributes[names[i]],this.encoding,"local");const name=StringParser.encode(names[i],this.encoding);nameBuffers[i]=name,length+=Packet.lengthCodedNumberLength(name.length)+name.length,parameters[i].isNull||(length+=parameters[i].length)}const sqlBuffer=StringParser.encode(sql,this.encoding);length+=sqlBuffer.length;const packet=new Packet(0,Buffer.allocUnsafe(
length),0,length);packet.offset=4,packet.writeInt8(CommandCode.QUERY),packet.writeLengthCodedNumber(attributeCount),packet.writeLengthCodedNumber(1);let bitmap=0,bitValue=1;for(let i=0;i<attributeCount;i++)parameters[i].isNull&&(bitmap|=bitValue),bitValue*=2,bitValue===256&&(packet.writeInt8(bitmap),bitmap=0,bitValue=1);bitValue!==1&&packet.writeInt8(bitmap),packet.writeInt8(1);for(let i=0;i<attributeCount;i++)packet.writeInt8(parameters[i].type),packet.writeInt8(parameters[i].unsigned?128:0),packet.
writeLengthCodedBuffer(nameBuffers[i]);for(let i=0;i<attributeCount;i++)parameters[i].isNull||parameters[i].writer.call(packet,parameters[i].value,parameters[i].byteLength);if(packet.writeBuffer(sqlBuffer),packet.offset!==length)throw new Error(`Internal error: COM_QUERY serialized ${packet.offset-4} bytes, expected ${length-4}`);return packet}};module2.exports=Query}}),require_register_slave=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/register_slave.js"(exports2,module2){
"use strict";var Packet=require_packet(),CommandCodes=require_commands(),RegisterSlave=class{constructor(opts){this.serverId=opts.serverId||0,this.slaveHostname=opts.slaveHostname||"",this.slaveUser=opts.slaveUser||"",this.slavePassword=opts.slavePassword||"",this.slavePort=opts.slavePort||0,this.replicationRank=opts.replicationRank||0,this.masterId=opts.masterId||0}toPacket(){const length=15+Buffer.byteLength(this.slaveHostname,"utf8")+Buffer.byteLength(this.slaveUser,"utf8")+Buffer.byteLength(
this.slavePassword,"utf8")+3+4,buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeInt8(CommandCodes.REGISTER_SLAVE),packet.writeInt32(this.serverId),packet.writeInt8(Buffer.byteLength(this.slaveHostname,"utf8")),packet.writeString(this.slaveHostname),packet.writeInt8(Buffer.byteLength(this.slaveUser,"utf8")),packet.writeString(this.slaveUser),packet.writeInt8(Buffer.byteLength(this.slavePassword,"utf8")),packet.writeString(this.slavePassword),
packet.writeInt16(this.slavePort),packet.writeInt32(this.replicationRank),packet.writeInt32(this.masterId),packet}};module2.exports=RegisterSlave}}),require_reset_connection=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/reset_connection.js"(exports2,module2){"use strict";var Packet=require_packet(),CommandCodes=require_commands(),ResetConnection=class{constructor(){}toPacket(){const packet=new Packet(0,Buffer.alloc(5),0,5);return packet.offset=4,packet.writeInt8(CommandCodes.
RESET_CONNECTION),packet}};module2.exports=ResetConnection}}),require_server_status=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/server_status.js"(exports2){"use strict";exports2.SERVER_STATUS_IN_TRANS=1,exports2.SERVER_STATUS_AUTOCOMMIT=2,exports2.SERVER_MORE_RESULTS_EXISTS=8,exports2.SERVER_QUERY_NO_GOOD_INDEX_USED=16,exports2.SERVER_QUERY_NO_INDEX_USED=32,exports2.SERVER_STATUS_CURSOR_EXISTS=64,exports2.SERVER_STATUS_LAST_ROW_SENT=128,exports2.SERVER_STATUS_DB_DROPPED=
256,exports2.SERVER_STATUS_NO_BACKSLASH_ESCAPES=512,exports2.SERVER_STATUS_METADATA_CHANGED=1024,exports2.SERVER_QUERY_WAS_SLOW=2048,exports2.SERVER_PS_OUT_PARAMS=4096,exports2.SERVER_STATUS_IN_TRANS_READONLY=8192,exports2.SERVER_SESSION_STATE_CHANGED=16384}}),require_charsets=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/charsets.js"(exports2){"use strict";exports2.BIG5_CHINESE_CI=1,exports2.LATIN2_CZECH_CS=2,exports2.DEC8_SWEDISH_CI=3,exports2.CP850_GENERAL_CI=4,exports2.
LATIN1_GERMAN1_CI=5,exports2.HP8_ENGLISH_CI=6,exports2.KOI8R_GENERAL_CI=7,exports2.LATIN1_SWEDISH_CI=8,exports2.LATIN2_GENERAL_CI=9,exports2.SWE7_SWEDISH_CI=10,exports2.ASCII_GENERAL_CI=11,exports2.UJIS_JAPANESE_CI=12,exports2.SJIS_JAPANESE_CI=13,exports2.CP1251_BULGARIAN_CI=14,exports2.LATIN1_DANISH_CI=15,exports2.HEBREW_GENERAL_CI=16,exports2.TIS620_THAI_CI=18,exports2.EUCKR_KOREAN_CI=19,exports2.LATIN7_ESTONIAN_CS=20,exports2.LATIN2_HUNGARIAN_CI=21,exports2.KOI8U_GENERAL_CI=22,exports2.CP1251_UKRAINIAN_CI=
23,exports2.GB2312_CHINESE_CI=24,exports2.GREEK_GENERAL_CI=25,exports2.CP1250_GENERAL_CI=26,exports2.LATIN2_CROATIAN_CI=27,exports2.GBK_CHINESE_CI=28,exports2.CP1257_LITHUANIAN_CI=29,exports2.LATIN5_TURKISH_CI=30,exports2.LATIN1_GERMAN2_CI=31,exports2.ARMSCII8_GENERAL_CI=32,exports2.UTF8_GENERAL_CI=33,exports2.CP1250_CZECH_CS=34,exports2.UCS2_GENERAL_CI=35,exports2.CP866_GENERAL_CI=36,exports2.KEYBCS2_GENERAL_CI=37,exports2.MACCE_GENERAL_CI=38,exports2.MACROMAN_GENERAL_CI=39,exports2.CP852_GENERAL_CI=
40,exports2.LATIN7_GENERAL_CI=41,exports2.LATIN7_GENERAL_CS=42,exports2.MACCE_BIN=43,exports2.CP1250_CROATIAN_CI=44,exports2.UTF8MB4_GENERAL_CI=45,exports2.UTF8MB4_BIN=46,exports2.LATIN1_BIN=47,exports2.LATIN1_GENERAL_CI=48,exports2.LATIN1_GENERAL_CS=49,exports2.CP1251_BIN=50,exports2.CP1251_GENERAL_CI=51,exports2.CP1251_GENERAL_CS=52,exports2.MACROMAN_BIN=53,exports2.UTF16_GENERAL_CI=54,exports2.UTF16_BIN=55,exports2.UTF16LE_GENERAL_CI=56,exports2.CP1256_GENERAL_CI=57,exports2.CP1257_BIN=58,exports2.
CP1257_GENERAL_CI=59,exports2.UTF32_GENERAL_CI=60,exports2.UTF32_BIN=61,exports2.UTF16LE_BIN=62,exports2.BINARY=63,exports2.ARMSCII8_BIN=64,exports2.ASCII_BIN=65,exports2.CP1250_BIN=66,exports2.CP1256_BIN=67,exports2.CP866_BIN=68,exports2.DEC8_BIN=69,exports2.GREEK_BIN=70,exports2.HEBREW_BIN=71,exports2.HP8_BIN=72,exports2.KEYBCS2_BIN=73,exports2.KOI8R_BIN=74,exports2.KOI8U_BIN=75,exports2.UTF8_TOLOWER_CI=76,exports2.LATIN2_BIN=77,exports2.LATIN5_BIN=78,exports2.LATIN7_BIN=79,exports2.CP850_BIN=
80,exports2.CP852_BIN=81,exports2.SWE7_BIN=82,exports2.UTF8_BIN=83,exports2.BIG5_BIN=84,exports2.EUCKR_BIN=85,exports2.GB2312_BIN=86,exports2.GBK_BIN=87,exports2.SJIS_BIN=88,exports2.TIS620_BIN=89,exports2.UCS2_BIN=90,exports2.UJIS_BIN=91,exports2.GEOSTD8_GENERAL_CI=92,exports2.GEOSTD8_BIN=93,exports2.LATIN1_SPANISH_CI=94,exports2.CP932_JAPANESE_CI=95,exports2.CP932_BIN=96,exports2.EUCJPMS_JAPANESE_CI=97,exports2.EUCJPMS_BIN=98,exports2.CP1250_POLISH_CI=99,exports2.UTF16_UNICODE_CI=101,exports2.
UTF16_ICELANDIC_CI=102,exports2.UTF16_LATVIAN_CI=103,exports2.UTF16_ROMANIAN_CI=104,exports2.UTF16_SLOVENIAN_CI=105,exports2.UTF16_POLISH_CI=106,exports2.UTF16_ESTONIAN_CI=107,exports2.UTF16_SPANISH_CI=108,exports2.UTF16_SWEDISH_CI=109,exports2.UTF16_TURKISH_CI=110,exports2.UTF16_CZECH_CI=111,exports2.UTF16_DANISH_CI=112,exports2.UTF16_LITHUANIAN_CI=113,exports2.UTF16_SLOVAK_CI=114,exports2.UTF16_SPANISH2_CI=115,exports2.UTF16_ROMAN_CI=116,exports2.UTF16_PERSIAN_CI=117,exports2.UTF16_ESPERANTO_CI=
118,exports2.UTF16_HUNGARIAN_CI=119,exports2.UTF16_SINHALA_CI=120,exports2.UTF16_GERMAN2_CI=121,exports2.UTF16_CROATIAN_CI=122,exports2.UTF16_UNICODE_520_CI=123,exports2.UTF16_VIETNAMESE_CI=124,exports2.UCS2_UNICODE_CI=128,exports2.UCS2_ICELANDIC_CI=129,exports2.UCS2_LATVIAN_CI=130,exports2.UCS2_ROMANIAN_CI=131,exports2.UCS2_SLOVENIAN_CI=132,exports2.UCS2_POLISH_CI=133,exports2.UCS2_ESTONIAN_CI=134,exports2.UCS2_SPANISH_CI=135,exports2.UCS2_SWEDISH_CI=136,exports2.UCS2_TURKISH_CI=137,exports2.UCS2_CZECH_CI=
138,exports2.UCS2_DANISH_CI=139,exports2.UCS2_LITHUANIAN_CI=140,exports2.UCS2_SLOVAK_CI=141,exports2.UCS2_SPANISH2_CI=142,exports2.UCS2_ROMAN_CI=143,exports2.UCS2_PERSIAN_CI=144,exports2.UCS2_ESPERANTO_CI=145,exports2.UCS2_HUNGARIAN_CI=146,exports2.UCS2_SINHALA_CI=147,exports2.UCS2_GERMAN2_CI=148,exports2.UCS2_CROATIAN_CI=149,exports2.UCS2_UNICODE_520_CI=150,exports2.UCS2_VIETNAMESE_CI=151,exports2.UCS2_GENERAL_MYSQL500_CI=159,exports2.UTF32_UNICODE_CI=160,exports2.UTF32_ICELANDIC_CI=161,exports2.
UTF32_LATVIAN_CI=162,exports2.UTF32_ROMANIAN_CI=163,exports2.UTF32_SLOVENIAN_CI=164,exports2.UTF32_POLISH_CI=165,exports2.UTF32_ESTONIAN_CI=166,exports2.UTF32_SPANISH_CI=167,exports2.UTF32_SWEDISH_CI=168,exports2.UTF32_TURKISH_CI=169,exports2.UTF32_CZECH_CI=170,exports2.UTF32_DANISH_CI=171,exports2.UTF32_LITHUANIAN_CI=172,exports2.UTF32_SLOVAK_CI=173,exports2.UTF32_SPANISH2_CI=174,exports2.UTF32_ROMAN_CI=175,exports2.UTF32_PERSIAN_CI=176,exports2.UTF32_ESPERANTO_CI=177,exports2.UTF32_HUNGARIAN_CI=
178,exports2.UTF32_SINHALA_CI=179,exports2.UTF32_GERMAN2_CI=180,exports2.UTF32_CROATIAN_CI=181,exports2.UTF32_UNICODE_520_CI=182,exports2.UTF32_VIETNAMESE_CI=183,exports2.UTF8_UNICODE_CI=192,exports2.UTF8_ICELANDIC_CI=193,exports2.UTF8_LATVIAN_CI=194,exports2.UTF8_ROMANIAN_CI=195,exports2.UTF8_SLOVENIAN_CI=196,exports2.UTF8_POLISH_CI=197,exports2.UTF8_ESTONIAN_CI=198,exports2.UTF8_SPANISH_CI=199,exports2.UTF8_SWEDISH_CI=200,exports2.UTF8_TURKISH_CI=201,exports2.UTF8_CZECH_CI=202,exports2.UTF8_DANISH_CI=
203,exports2.UTF8_LITHUANIAN_CI=204,exports2.UTF8_SLOVAK_CI=205,exports2.UTF8_SPANISH2_CI=206,exports2.UTF8_ROMAN_CI=207,exports2.UTF8_PERSIAN_CI=208,exports2.UTF8_ESPERANTO_CI=209,exports2.UTF8_HUNGARIAN_CI=210,exports2.UTF8_SINHALA_CI=211,exports2.UTF8_GERMAN2_CI=212,exports2.UTF8_CROATIAN_CI=213,exports2.UTF8_UNICODE_520_CI=214,exports2.UTF8_VIETNAMESE_CI=215,exports2.UTF8_GENERAL_MYSQL500_CI=223,exports2.UTF8MB4_UNICODE_CI=224,exports2.UTF8MB4_ICELANDIC_CI=225,exports2.UTF8MB4_LATVIAN_CI=226,
exports2.UTF8MB4_ROMANIAN_CI=227,exports2.UTF8MB4_SLOVENIAN_CI=228,exports2.UTF8MB4_POLISH_CI=229,exports2.UTF8MB4_ESTONIAN_CI=230,exports2.UTF8MB4_SPANISH_CI=231,exports2.UTF8MB4_SWEDISH_CI=232,exports2.UTF8MB4_TURKISH_CI=233,exports2.UTF8MB4_CZECH_CI=234,exports2.UTF8MB4_DANISH_CI=235,exports2.UTF8MB4_LITHUANIAN_CI=236,exports2.UTF8MB4_SLOVAK_CI=237,exports2.UTF8MB4_SPANISH2_CI=238,exports2.UTF8MB4_ROMAN_CI=239,exports2.UTF8MB4_PERSIAN_CI=240,exports2.UTF8MB4_ESPERANTO_CI=241,exports2.UTF8MB4_HUNGARIAN_CI=
242,exports2.UTF8MB4_SINHALA_CI=243,exports2.UTF8MB4_GERMAN2_CI=244,exports2.UTF8MB4_CROATIAN_CI=245,exports2.UTF8MB4_UNICODE_520_CI=246,exports2.UTF8MB4_VIETNAMESE_CI=247,exports2.GB18030_CHINESE_CI=248,exports2.GB18030_BIN=249,exports2.GB18030_UNICODE_520_CI=250,exports2.UTF8_GENERAL50_CI=253,exports2.UTF8MB4_0900_AI_CI=255,exports2.UTF8MB4_DE_PB_0900_AI_CI=256,exports2.UTF8MB4_IS_0900_AI_CI=257,exports2.UTF8MB4_LV_0900_AI_CI=258,exports2.UTF8MB4_RO_0900_AI_CI=259,exports2.UTF8MB4_SL_0900_AI_CI=
260,exports2.UTF8MB4_PL_0900_AI_CI=261,exports2.UTF8MB4_ET_0900_AI_CI=262,exports2.UTF8MB4_ES_0900_AI_CI=263,exports2.UTF8MB4_SV_0900_AI_CI=264,exports2.UTF8MB4_TR_0900_AI_CI=265,exports2.UTF8MB4_CS_0900_AI_CI=266,exports2.UTF8MB4_DA_0900_AI_CI=267,exports2.UTF8MB4_LT_0900_AI_CI=268,exports2.UTF8MB4_SK_0900_AI_CI=269,exports2.UTF8MB4_ES_TRAD_0900_AI_CI=270,exports2.UTF8MB4_LA_0900_AI_CI=271,exports2.UTF8MB4_EO_0900_AI_CI=273,exports2.UTF8MB4_HU_0900_AI_CI=274,exports2.UTF8MB4_HR_0900_AI_CI=275,exports2.
UTF8MB4_VI_0900_AI_CI=277,exports2.UTF8MB4_0900_AS_CS=278,exports2.UTF8MB4_DE_PB_0900_AS_CS=279,exports2.UTF8MB4_IS_0900_AS_CS=280,exports2.UTF8MB4_LV_0900_AS_CS=281,exports2.UTF8MB4_RO_0900_AS_CS=282,exports2.UTF8MB4_SL_0900_AS_CS=283,exports2.UTF8MB4_PL_0900_AS_CS=284,exports2.UTF8MB4_ET_0900_AS_CS=285,exports2.UTF8MB4_ES_0900_AS_CS=286,exports2.UTF8MB4_SV_0900_AS_CS=287,exports2.UTF8MB4_TR_0900_AS_CS=288,exports2.UTF8MB4_CS_0900_AS_CS=289,exports2.UTF8MB4_DA_0900_AS_CS=290,exports2.UTF8MB4_LT_0900_AS_CS=
291,exports2.UTF8MB4_SK_0900_AS_CS=292,exports2.UTF8MB4_ES_TRAD_0900_AS_CS=293,exports2.UTF8MB4_LA_0900_AS_CS=294,exports2.UTF8MB4_EO_0900_AS_CS=296,exports2.UTF8MB4_HU_0900_AS_CS=297,exports2.UTF8MB4_HR_0900_AS_CS=298,exports2.UTF8MB4_VI_0900_AS_CS=300,exports2.UTF8MB4_JA_0900_AS_CS=303,exports2.UTF8MB4_JA_0900_AS_CS_KS=304,exports2.UTF8MB4_0900_AS_CI=305,exports2.UTF8MB4_RU_0900_AI_CI=306,exports2.UTF8MB4_RU_0900_AS_CS=307,exports2.UTF8MB4_ZH_0900_AS_CS=308,exports2.UTF8MB4_0900_BIN=309,exports2.
BIG5=exports2.BIG5_CHINESE_CI,exports2.DEC8=exports2.DEC8_SWEDISH_CI,exports2.CP850=exports2.CP850_GENERAL_CI,exports2.HP8=exports2.HP8_ENGLISH_CI,exports2.KOI8R=exports2.KOI8R_GENERAL_CI,exports2.LATIN1=exports2.LATIN1_SWEDISH_CI,exports2.LATIN2=exports2.LATIN2_GENERAL_CI,exports2.SWE7=exports2.SWE7_SWEDISH_CI,exports2.ASCII=exports2.ASCII_GENERAL_CI,exports2.UJIS=exports2.UJIS_JAPANESE_CI,exports2.SJIS=exports2.SJIS_JAPANESE_CI,exports2.HEBREW=exports2.HEBREW_GENERAL_CI,exports2.TIS620=exports2.
TIS620_THAI_CI,exports2.EUCKR=exports2.EUCKR_KOREAN_CI,exports2.KOI8U=exports2.KOI8U_GENERAL_CI,exports2.GB2312=exports2.GB2312_CHINESE_CI,exports2.GREEK=exports2.GREEK_GENERAL_CI,exports2.CP1250=exports2.CP1250_GENERAL_CI,exports2.GBK=exports2.GBK_CHINESE_CI,exports2.LATIN5=exports2.LATIN5_TURKISH_CI,exports2.ARMSCII8=exports2.ARMSCII8_GENERAL_CI,exports2.UTF8=exports2.UTF8_GENERAL_CI,exports2.UCS2=exports2.UCS2_GENERAL_CI,exports2.CP866=exports2.CP866_GENERAL_CI,exports2.KEYBCS2=exports2.KEYBCS2_GENERAL_CI,
exports2.MACCE=exports2.MACCE_GENERAL_CI,exports2.MACROMAN=exports2.MACROMAN_GENERAL_CI,exports2.CP852=exports2.CP852_GENERAL_CI,exports2.LATIN7=exports2.LATIN7_GENERAL_CI,exports2.UTF8MB4=exports2.UTF8MB4_GENERAL_CI,exports2.CP1251=exports2.CP1251_GENERAL_CI,exports2.UTF16=exports2.UTF16_GENERAL_CI,exports2.UTF16LE=exports2.UTF16LE_GENERAL_CI,exports2.CP1256=exports2.CP1256_GENERAL_CI,exports2.CP1257=exports2.CP1257_GENERAL_CI,exports2.UTF32=exports2.UTF32_GENERAL_CI,exports2.CP932=exports2.CP932_JAPANESE_CI,
exports2.EUCJPMS=exports2.EUCJPMS_JAPANESE_CI,exports2.GB18030=exports2.GB18030_CHINESE_CI,exports2.GEOSTD8=exports2.GEOSTD8_GENERAL_CI}}),require_encoding_charset=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/encoding_charset.js"(exports2,module2){"use strict";module2.exports={big5:1,latin2:2,dec8:3,cp850:4,latin1:5,hp8:6,koi8r:7,swe7:10,ascii:11,eucjp:12,ujis:12,sjis:13,cp1251:14,hebrew:16,tis620:18,euckr:19,latin7:20,koi8u:22,gb2312:24,greek:25,cp1250:26,gbk:28,cp1257:29,
latin5:30,armscii8:32,cesu8:33,ucs2:35,cp866:36,keybcs2:37,macintosh:38,macce:38,macroman:39,cp852:40,utf8:45,utf8mb4:45,utf16:54,utf16le:56,cp1256:57,utf32:60,binary:63,geostd8:92,cp932:95,eucjpms:97,gb18030:248,utf8mb3:192}}}),require_client_charset=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/client_charset.js"(exports2,module2){"use strict";var Charsets=require_charsets(),EncodingToCharset=require_encoding_charset(),CharsetToEncoding=require_charset_encodings(),MAX_COMMENT_LENGTH=64,
MAX_COMMENTS=4,SQL_COMMENT=String.raw`(?:/\*(?:[^*]|\*(?!/)){0,${MAX_COMMENT_LENGTH}}\*/|(?:--(?=\s)|#)[^\n]{0,${MAX_COMMENT_LENGTH}}\n)`,SQL_GAP=String.raw`\s*(?:${SQL_COMMENT}\s*){0,${MAX_COMMENTS}}`,CLIENT_CHARSET_CHANGE=new RegExp(String.raw`\bSET\b${SQL_GAP}(?:NAMES|CHARSET|CHARACTER\b${SQL_GAP}SET)\b(?!${SQL_GAP}:?=)|\bcharacter_set_client${SQL_GAP}:?=`,"i"),READ_CLIENT_CHARSET_SQL="SELECT @@character_set_client",mayChangeClientCharset=sql=>typeof sql=="string"&&CLIENT_CHARSET_CHANGE.test(
sql),charsetNumberOf=charsetName=>Object.prototype.hasOwnProperty.call(EncodingToCharset,charsetName)?EncodingToCharset[charsetName]:void 0,charsetNameOfCollation=new Map(Object.entries(Charsets).map(([name,charsetNumber])=>[charsetNumber,name.toLowerCase().split("_")[0]])),charsetNameOf=charsetNumber=>charsetNameOfCollation.get(charsetNumber),isSameCharset=(charsetNumber,otherCharsetNumber)=>charsetNameOf(charsetNumber)===charsetNameOf(otherCharsetNumber)&&CharsetToEncoding[charsetNumber]===CharsetToEncoding[otherCharsetNumber],
clientCharsetNumberOf=(charsetName,currentCharsetNumber)=>{const charsetNumber=charsetNumberOf(charsetName);return charsetNumber!==void 0&&isSameCharset(charsetNumber,currentCharsetNumber)?currentCharsetNumber:charsetNumber},BACKSLASH_TAIL_ENCODINGS=new Set(["big5","gbk","gb18030","sjis","cp932"]),serverMayHaveKeptItsDefaultCharset=(charsetNumber,serverEncoding)=>{const clientEncoding=CharsetToEncoding[charsetNumber];return clientEncoding!==serverEncoding&&(BACKSLASH_TAIL_ENCODINGS.has(clientEncoding)||
BACKSLASH_TAIL_ENCODINGS.has(serverEncoding))};module2.exports={serverMayHaveKeptItsDefaultCharset,READ_CLIENT_CHARSET_SQL,mayChangeClientCharset,charsetNumberOf,charsetNameOf,clientCharsetNumberOf}}}),require_session_track=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/session_track.js"(exports2){"use strict";exports2.SYSTEM_VARIABLES=0,exports2.SCHEMA=1,exports2.STATE_CHANGE=2,exports2.STATE_GTIDS=3,exports2.TRANSACTION_CHARACTERISTICS=4,exports2.TRANSACTION_STATE=5,exports2.
FIRST_KEY=exports2.SYSTEM_VARIABLES,exports2.LAST_KEY=exports2.TRANSACTION_STATE}}),require_resultset_header=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/resultset_header.js"(exports2,module2){"use strict";var Packet=require_packet(),ClientConstants=require_client(),ServerSatusFlags=require_server_status(),{clientCharsetNumberOf}=require_client_charset(),sessionInfoTypes=require_session_track(),ResultSetHeader=class{constructor(packet,connection){const bigNumberStrings=connection.
config.bigNumberStrings,encoding=connection.serverEncoding,flags=connection._handshakePacket.capabilityFlags,isSet2=function(flag){return flags&ClientConstants[flag]};if(packet.buffer[packet.offset]!==0){this.fieldCount=packet.readLengthCodedNumber(),this.fieldCount===null&&(this.infileName=packet.readString(void 0,encoding));return}this.fieldCount=packet.readInt8(),this.affectedRows=packet.readLengthCodedNumber(bigNumberStrings),this.insertId=packet.readLengthCodedNumberSigned(bigNumberStrings),
this.info="",isSet2("PROTOCOL_41")?(this.serverStatus=packet.readInt16(),this.warningStatus=packet.readInt16()):isSet2("TRANSACTIONS")&&(this.serverStatus=packet.readInt16()),this.serverStatus!==void 0&&(connection.serverStatus=this.serverStatus);let stateChanges=null;if(isSet2("SESSION_TRACK")&&packet.offset<packet.end){if(this.info=packet.readLengthCodedString(encoding),this.serverStatus&ServerSatusFlags.SERVER_SESSION_STATE_CHANGED){let len=packet.offset<packet.end?packet.readLengthCodedNumber():
0;packet.ensureReadable(len);const end=packet.offset+len;let type,key,stateEnd;for(len>0&&(stateChanges={systemVariables:{},schema:null,gtids:[],trackStateChange:null});packet.offset<end;){if(type=packet.readInt8(),len=packet.readLengthCodedNumber(),packet.ensureReadable(len,end),stateEnd=packet.offset+len,type===sessionInfoTypes.SYSTEM_VARIABLES){key=packet.readLengthCodedString(encoding);const val=packet.readLengthCodedString(encoding);if(stateChanges.systemVariables[key]=val,key==="character_\
set_client"){const charsetNumber=clientCharsetNumberOf(val,connection.config.charsetNumber);charsetNumber===void 0?connection._clientCharsetUnknown=!0:(connection.config.charsetNumber=charsetNumber,connection._clientCharsetUnknown=!1)}}else if(type===sessionInfoTypes.SCHEMA)key=packet.readLengthCodedString(encoding),stateChanges.schema=key;else if(type===sessionInfoTypes.STATE_CHANGE)stateChanges.trackStateChange=packet.readString(len,encoding);else if(type===sessionInfoTypes.STATE_GTIDS){const _encodingSpecification=packet.
readInt8(),gtid=packet.readLengthCodedString(encoding);stateChanges.gtids=gtid.split(",")}else packet.offset=stateEnd;packet.ensureFieldEnd(stateEnd,"session state entry")}}}else this.info=packet.readString(void 0,encoding);stateChanges&&(this.stateChanges=stateChanges);const m=this.info.match(/\schanged:\s*(\d+)/i);m!==null?this.changedRows=parseInt(m[1],10):this.changedRows=0}static toPacket(fieldCount,insertId){let length=4+Packet.lengthCodedNumberLength(fieldCount);typeof insertId<"u"&&(length+=
Packet.lengthCodedNumberLength(insertId));const buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeLengthCodedNumber(fieldCount),typeof insertId<"u"&&packet.writeLengthCodedNumber(insertId),packet}};module2.exports=ResultSetHeader}}),require_ssl_request=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/ssl_request.js"(exports2,module2){"use strict";var ClientConstants=require_client(),Packet=require_packet(),SSLRequest=class{constructor(flags,charset,mariadbExtendedClientFlags){
this.clientFlags=flags|ClientConstants.SSL,this.charset=charset,this.mariadbExtendedClientFlags=mariadbExtendedClientFlags||0}toPacket(){const buffer=Buffer.allocUnsafe(36),packet=new Packet(0,buffer,0,36);return buffer.fill(0),packet.offset=4,packet.writeInt32(this.clientFlags),packet.writeInt32(0),packet.writeInt8(this.charset),packet.skip(19),packet.writeInt32(this.mariadbExtendedClientFlags),packet}};module2.exports=SSLRequest}}),require_text_row=(0,import_chunk_PIRHQTI4.__commonJS)({"node_m\
odules/mysql2/lib/packets/text_row.js"(exports2,module2){"use strict";var Packet=require_packet(),TextRow=class _TextRow{constructor(columns){this.columns=columns||[]}static fromPacket(packet){const columns=[];for(;packet.haveMoreData();)columns.push(packet.readLengthCodedString());return new _TextRow(columns)}static toPacket(columns,encoding){let length=0;columns.forEach(val=>{if(val===null||typeof val>"u"){++length;return}length+=Packet.lengthCodedStringLength(val.toString(10),encoding)});const buffer=Buffer.
allocUnsafe(length+4),packet=new Packet(0,buffer,0,length+4);return packet.offset=4,columns.forEach(val=>{if(val===null){packet.writeNull();return}if(typeof val>"u"){packet.writeInt8(0);return}packet.writeLengthCodedString(val.toString(10),encoding)}),packet}};module2.exports=TextRow}}),require_packets=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/index.js"(exports2,module2){"use strict";var process2=(0,import_chunk_PIRHQTI4.__require)("process"),AuthNextFactor=require_auth_next_factor(),
AuthSwitchRequest=require_auth_switch_request(),AuthSwitchRequestMoreData=require_auth_switch_request_more_data(),AuthSwitchResponse=require_auth_switch_response(),BinaryRow=require_binary_row(),BinlogDump=require_binlog_dump(),ChangeUser=require_change_user(),CloseStatement=require_close_statement(),ColumnDefinition=require_column_definition(),Execute=require_execute(),Handshake=require_handshake(),HandshakeResponse=require_handshake_response(),PrepareStatement=require_prepare_statement(),PreparedStatementHeader=require_prepared_statement_header(),
Query=require_query(),RegisterSlave=require_register_slave(),ResetConnection=require_reset_connection(),ResultSetHeader=require_resultset_header(),SSLRequest=require_ssl_request(),TextRow=require_text_row(),ctorMap={AuthNextFactor,AuthSwitchRequest,AuthSwitchRequestMoreData,AuthSwitchResponse,BinaryRow,BinlogDump,ChangeUser,CloseStatement,ColumnDefinition,Execute,Handshake,HandshakeResponse,PrepareStatement,PreparedStatementHeader,Query,RegisterSlave,ResetConnection,ResultSetHeader,SSLRequest,TextRow};
Object.entries(ctorMap).forEach(([name,ctor])=>{if(module2.exports[name]=ctor,process2.env.NODE_DEBUG&&ctor.prototype.toPacket){const old=ctor.prototype.toPacket;ctor.prototype.toPacket=function(){const p=old.call(this);return p._name=name,p}}});var Packet=require_packet();exports2.Packet=Packet;var OK=class{static toPacket(args,encoding){args=args||{};const affectedRows=args.affectedRows||0,insertId=args.insertId||0,serverStatus=args.serverStatus||0,warningCount=args.warningCount||0,message=args.
message||"";let length=9+Packet.lengthCodedNumberLength(affectedRows);length+=Packet.lengthCodedNumberLength(insertId);const buffer=Buffer.allocUnsafe(length),packet=new Packet(0,buffer,0,length);return packet.offset=4,packet.writeInt8(0),packet.writeLengthCodedNumber(affectedRows),packet.writeLengthCodedNumber(insertId),packet.writeInt16(serverStatus),packet.writeInt16(warningCount),packet.writeString(message,encoding),packet._name="OK",packet}};exports2.OK=OK;var EOF=class{static toPacket(warnings,statusFlags){
typeof warnings>"u"&&(warnings=0),typeof statusFlags>"u"&&(statusFlags=0);const packet=new Packet(0,Buffer.allocUnsafe(9),0,9);return packet.offset=4,packet.writeInt8(254),packet.writeInt16(warnings),packet.writeInt16(statusFlags),packet._name="EOF",packet}};exports2.EOF=EOF;var Error2=class _Error{static toPacket(args,encoding){const length=13+Buffer.byteLength(args.message,"utf8"),packet=new Packet(0,Buffer.allocUnsafe(length),0,length);return packet.offset=4,packet.writeInt8(255),packet.writeInt16(
args.code),packet.writeString("#_____",encoding),packet.writeString(args.message,encoding),packet._name="Error",packet}static fromPacket(packet){packet.readInt8();const code=packet.readInt16();packet.readString(1,"ascii"),packet.readString(5,"ascii");const message=packet.readNullTerminatedString("utf8"),error=new _Error;return error.message=message,error.code=code,error}};exports2.Error=Error2}}),require_command=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/command.js"(exports2,module2){
"use strict";var EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,Timers=(0,import_chunk_PIRHQTI4.__require)("timers"),Command=class extends EventEmitter{constructor(){super(),this.next=null}stateName(){const state=this.next;for(const i in this)if(this[i]===state&&i!=="next")return i;return"unknown name"}execute(packet,connection){if(this.next||(this.next=this.start,connection._resetSequenceId()),packet&&packet.isError()){const err=packet.asError(connection.clientEncoding);
return err.sql=this.sql||this.query,this.queryTimeout&&(Timers.clearTimeout(this.queryTimeout),this.queryTimeout=null),this.onResult?(this.onResult(err),this.emit("end")):(this.emit("error",err),this.emit("end")),!0}return this.next=this.next(packet,connection),this.next?!1:(this.emit("end"),!0)}};module2.exports=Command}}),require_mariadb_client=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/constants/mariadb_client.js"(exports2){"use strict";exports2.MARIADB_CLIENT_PROGRESS=1,exports2.
MARIADB_CLIENT_COM_MULTI=2,exports2.MARIADB_CLIENT_STMT_BULK_OPERATIONS=4,exports2.MARIADB_CLIENT_EXTENDED_METADATA=8,exports2.MARIADB_CLIENT_CACHE_METADATA=16,exports2.MARIADB_CLIENT_BULK_UNIT_RESULTS=32}}),require_package=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/package.json"(exports2,module2){module2.exports={name:"mysql2",version:"3.27.0",description:"fast mysql driver. Implements core protocol, prepared statements, ssl and compression in native JS",main:"index.js",typings:"\
typings/mysql/index",type:"commonjs",scripts:{lint:"biome lint --error-on-warnings && prettier --check .","lint:fix":"biome lint --write . && prettier --write .",test:"poku","test:bun":"bun poku","test:deno":"deno run -A npm:poku","test:docker:up":"docker compose -f test/docker-compose.yml up --abort-on-container-exit --remove-orphans","test:docker:down":"docker compose -f test/docker-compose.yml down","test:docker:node":"npm run test:docker:up -- node && npm run test:docker:down","test:docker:b\
un":"npm run test:docker:up -- bun && npm run test:docker:down","test:docker:deno":"npm run test:docker:up -- deno && npm run test:docker:down","test:docker:coverage":"npm run test:docker:up -- coverage && npm run test:docker:down","test:coverage":"c8 npm test","test:build":"rollup -c",typecheck:'cd "test/tsc-build" && tsc -p "tsconfig.json" && cd .. && tsc -p "tsconfig.json" --noEmit',"src:typecheck":"tsc -p src/tsconfig.json --noEmit && tsc -p tools/src/tsconfig.json","src:build":"tsx tools/sr\
c/clean.mts && tsc -p src/tsconfig.json","src:test":"npm run src:build && tsx tools/src/prepare-tests.mts && poku --config=tools/src/poku.config.mts","src:test:bun":"npm run src:build && tsx tools/src/prepare-tests.mts && bun poku --config=tools/src/poku.config.mts","src:test:deno":"npm run src:build && tsx tools/src/prepare-tests.mts && deno run -A npm:poku --config=tools/src/poku.config.mts",benchmark:"node ./benchmarks/benchmark.js","wait-port":"wait-on",checkout:"bash scripts/checkout.sh"},repository:{
type:"git",url:"git+https://github.com/sidorares/node-mysql2.git"},homepage:"https://sidorares.github.io/node-mysql2/docs",keywords:["mysql","client","server"],files:["lib","typings/mysql","index.js","index.d.ts","promise.js","promise.d.ts"],exports:{".":"./index.js","./package.json":"./package.json","./promise":"./promise.js","./promise.js":"./promise.js"},engines:{node:">= 8.0"},author:"Andrey Sidorov <andrey.sidorov@gmail.com>",license:"MIT",dependencies:{"aws-ssl-profiles":"^1.1.2","generate\
-function":"^2.3.1","iconv-lite":"^0.7.3",long:"^5.3.2","lru.min":"^1.1.5","sql-escaper":"^1.10.0"},peerDependencies:{"@types/node":">= 8"},devDependencies:{"@biomejs/biome":"^2.6.8","@ianvs/prettier-plugin-sort-imports":"^4.7.1","@pokujs/multi-suite":"^1.0.2","@rollup/plugin-commonjs":"^29.0.3","@rollup/plugin-json":"^6.1.0","@rollup/plugin-node-resolve":"^16.0.3","@types/node":"^26.6.6","assert-diff":"^3.0.4",benchmark:"^2.1.4",c8:"^12.0.0","error-stack-parser":"^2.1.4",poku:"^4.5.0",portfinder:"\
^1.0.38",prettier:"^3.10.1",rollup:"^4.68.4",tsx:"^4.23.15",typescript:"^7.0.2"},overrides:{"test-exclude":{glob:"^14.0.7",minimatch:"^11.0.9"}}}}}),require_defaults=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/aws-ssl-profiles/lib/profiles/ca/defaults.js"(exports2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0}),exports2.defaults=void 0,exports2.defaults=[`-----BEGIN CERTIFICATE-----
MIIEEjCCAvqgAwIBAgIJAM2ZN/+nPi27MA0GCSqGSIb3DQEBCwUAMIGVMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzEmMCQGA1UEAwwdQW1hem9uIFJEUyBhZi1zb3V0aC0xIFJvb3QgQ0Ew
HhcNMTkxMDI4MTgwNTU4WhcNMjQxMDI2MTgwNTU4WjCBlTELMAkGA1UEBhMCVVMx
EDAOBgNVBAcMB1NlYXR0bGUxEzARBgNVBAgMCldhc2hpbmd0b24xIjAgBgNVBAoM
GUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMx
JjAkBgNVBAMMHUFtYXpvbiBSRFMgYWYtc291dGgtMSBSb290IENBMIIBIjANBgkq
hkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAwR2351uPMZaJk2gMGT+1sk8HE9MQh2rc
/sCnbxGn2p1c7Oi9aBbd/GiFijeJb2BXvHU+TOq3d3Jjqepq8tapXVt4ojbTJNyC
J5E7r7KjTktKdLxtBE1MK25aY+IRJjtdU6vG3KiPKUT1naO3xs3yt0F76WVuFivd
9OHv2a+KHvPkRUWIxpmAHuMY9SIIMmEZtVE7YZGx5ah0iO4JzItHcbVR0y0PBH55
arpFBddpIVHCacp1FUPxSEWkOpI7q0AaU4xfX0fe1BV5HZYRKpBOIp1TtZWvJD+X
jGUtL1BEsT5vN5g9MkqdtYrC+3SNpAk4VtpvJrdjraI/hhvfeXNnAwIDAQABo2Mw
YTAOBgNVHQ8BAf8EBAMCAQYwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUEEi/
WWMcBJsoGXg+EZwkQ0MscZQwHwYDVR0jBBgwFoAUEEi/WWMcBJsoGXg+EZwkQ0Ms
cZQwDQYJKoZIhvcNAQELBQADggEBAGDZ5js5Pc/gC58LJrwMPXFhJDBS8QuDm23C
FFUdlqucskwOS3907ErK1ZkmVJCIqFLArHqskFXMAkRZ2PNR7RjWLqBs+0znG5yH
hRKb4DXzhUFQ18UBRcvT6V6zN97HTRsEEaNhM/7k8YLe7P8vfNZ28VIoJIGGgv9D
wQBBvkxQ71oOmAG0AwaGD0ORGUfbYry9Dz4a4IcUsZyRWRMADixgrFv6VuETp26s
/+z+iqNaGWlELBKh3iQCT6Y/1UnkPLO42bxrCSyOvshdkYN58Q2gMTE1SVTqyo8G
Lw8lLAz9bnvUSgHzB3jRrSx6ggF/WRMRYlR++y6LXP4SAsSAaC0=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEEjCCAvqgAwIBAgIJAJYM4LxvTZA6MA0GCSqGSIb3DQEBCwUAMIGVMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzEmMCQGA1UEAwwdQW1hem9uIFJEUyBldS1zb3V0aC0xIFJvb3QgQ0Ew
HhcNMTkxMDMwMjAyMDM2WhcNMjQxMDI4MjAyMDM2WjCBlTELMAkGA1UEBhMCVVMx
EDAOBgNVBAcMB1NlYXR0bGUxEzARBgNVBAgMCldhc2hpbmd0b24xIjAgBgNVBAoM
GUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMx
JjAkBgNVBAMMHUFtYXpvbiBSRFMgZXUtc291dGgtMSBSb290IENBMIIBIjANBgkq
hkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqM921jXCXeqpRNCS9CBPOe5N7gMaEt+D
s5uR3riZbqzRlHGiF1jZihkXfHAIQewDwy+Yz+Oec1aEZCQMhUHxZJPusuX0cJfj
b+UluFqHIijL2TfXJ3D0PVLLoNTQJZ8+GAPECyojAaNuoHbdVqxhOcznMsXIXVFq
yVLKDGvyKkJjai/iSPDrQMXufg3kWt0ISjNLvsG5IFXgP4gttsM8i0yvRd4QcHoo
DjvH7V3cS+CQqW5SnDrGnHToB0RLskE1ET+oNOfeN9PWOxQprMOX/zmJhnJQlTqD
QP7jcf7SddxrKFjuziFiouskJJyNDsMjt1Lf60+oHZhed2ogTeifGwIDAQABo2Mw
YTAOBgNVHQ8BAf8EBAMCAQYwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUFBAF
cgJe/BBuZiGeZ8STfpkgRYQwHwYDVR0jBBgwFoAUFBAFcgJe/BBuZiGeZ8STfpkg
RYQwDQYJKoZIhvcNAQELBQADggEBAKAYUtlvDuX2UpZW9i1QgsjFuy/ErbW0dLHU
e/IcFtju2z6RLZ+uF+5A8Kme7IKG1hgt8s+w9TRVQS/7ukQzoK3TaN6XKXRosjtc
o9Rm4gYWM8bmglzY1TPNaiI4HC7546hSwJhubjN0bXCuj/0sHD6w2DkiGuwKNAef
yTu5vZhPkeNyXLykxkzz7bNp2/PtMBnzIp+WpS7uUDmWyScGPohKMq5PqvL59z+L
ZI3CYeMZrJ5VpXUg3fNNIz/83N3G0sk7wr0ohs/kHTP7xPOYB0zD7Ku4HA0Q9Swf
WX0qr6UQgTPMjfYDLffI7aEId0gxKw1eGYc6Cq5JAZ3ipi/cBFc=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEEjCCAvqgAwIBAgIJANew34ehz5l8MA0GCSqGSIb3DQEBCwUAMIGVMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzEmMCQGA1UEAwwdQW1hem9uIFJEUyBtZS1zb3V0aC0xIFJvb3QgQ0Ew
HhcNMTkwNTEwMjE0ODI3WhcNMjQwNTA4MjE0ODI3WjCBlTELMAkGA1UEBhMCVVMx
EDAOBgNVBAcMB1NlYXR0bGUxEzARBgNVBAgMCldhc2hpbmd0b24xIjAgBgNVBAoM
GUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMx
JjAkBgNVBAMMHUFtYXpvbiBSRFMgbWUtc291dGgtMSBSb290IENBMIIBIjANBgkq
hkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAp7BYV88MukcY+rq0r79+C8UzkT30fEfT
aPXbx1d6M7uheGN4FMaoYmL+JE1NZPaMRIPTHhFtLSdPccInvenRDIatcXX+jgOk
UA6lnHQ98pwN0pfDUyz/Vph4jBR9LcVkBbe0zdoKKp+HGbMPRU0N2yNrog9gM5O8
gkU/3O2csJ/OFQNnj4c2NQloGMUpEmedwJMOyQQfcUyt9CvZDfIPNnheUS29jGSw
ERpJe/AENu8Pxyc72jaXQuD+FEi2Ck6lBkSlWYQFhTottAeGvVFNCzKszCntrtqd
rdYUwurYsLTXDHv9nW2hfDUQa0mhXf9gNDOBIVAZugR9NqNRNyYLHQIDAQABo2Mw
YTAOBgNVHQ8BAf8EBAMCAQYwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQU54cf
DjgwBx4ycBH8+/r8WXdaiqYwHwYDVR0jBBgwFoAU54cfDjgwBx4ycBH8+/r8WXda
iqYwDQYJKoZIhvcNAQELBQADggEBAIIMTSPx/dR7jlcxggr+O6OyY49Rlap2laKA
eC/XI4ySP3vQkIFlP822U9Kh8a9s46eR0uiwV4AGLabcu0iKYfXjPkIprVCqeXV7
ny9oDtrbflyj7NcGdZLvuzSwgl9SYTJp7PVCZtZutsPYlbJrBPHwFABvAkMvRtDB
hitIg4AESDGPoCl94sYHpfDfjpUDMSrAMDUyO6DyBdZH5ryRMAs3lGtsmkkNUrso
aTW6R05681Z0mvkRdb+cdXtKOSuDZPoe2wJJIaz3IlNQNSrB5TImMYgmt6iAsFhv
3vfTSTKrZDNTJn4ybG6pq1zWExoXsktZPylJly6R3RBwV6nwqBM=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBjCCAu6gAwIBAgIJAMc0ZzaSUK51MA0GCSqGSIb3DQEBCwUAMIGPMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzEgMB4GA1UEAwwXQW1hem9uIFJEUyBSb290IDIwMTkgQ0EwHhcNMTkw
ODIyMTcwODUwWhcNMjQwODIyMTcwODUwWjCBjzELMAkGA1UEBhMCVVMxEDAOBgNV
BAcMB1NlYXR0bGUxEzARBgNVBAgMCldhc2hpbmd0b24xIjAgBgNVBAoMGUFtYXpv
biBXZWIgU2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxIDAeBgNV
BAMMF0FtYXpvbiBSRFMgUm9vdCAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEFAAOC
AQ8AMIIBCgKCAQEArXnF/E6/Qh+ku3hQTSKPMhQQlCpoWvnIthzX6MK3p5a0eXKZ
oWIjYcNNG6UwJjp4fUXl6glp53Jobn+tWNX88dNH2n8DVbppSwScVE2LpuL+94vY
0EYE/XxN7svKea8YvlrqkUBKyxLxTjh+U/KrGOaHxz9v0l6ZNlDbuaZw3qIWdD/I
6aNbGeRUVtpM6P+bWIoxVl/caQylQS6CEYUk+CpVyJSkopwJlzXT07tMoDL5WgX9
O08KVgDNz9qP/IGtAcRduRcNioH3E9v981QO1zt/Gpb2f8NqAjUUCUZzOnij6mx9
McZ+9cWX88CRzR0vQODWuZscgI08NvM69Fn2SQIDAQABo2MwYTAOBgNVHQ8BAf8E
BAMCAQYwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUc19g2LzLA5j0Kxc0LjZa
pmD/vB8wHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJKoZIhvcN
AQELBQADggEBAHAG7WTmyjzPRIM85rVj+fWHsLIvqpw6DObIjMWokpliCeMINZFV
ynfgBKsf1ExwbvJNzYFXW6dihnguDG9VMPpi2up/ctQTN8tm9nDKOy08uNZoofMc
NUZxKCEkVKZv+IL4oHoeayt8egtv3ujJM6V14AstMQ6SwvwvA93EP/Ug2e4WAXHu
cbI1NAbUgVDqp+DRdfvZkgYKryjTWd/0+1fS8X1bBZVWzl7eirNVnHbSH2ZDpNuY
0SBd8dj5F6ld3t58ydZbrTHze7JJOd8ijySAp4/kiu9UfZWuTPABzDa/DSdz9Dk/
zPW4CXXvhLmE02TA9/HeCw3KEHIwicNuEfw=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEEDCCAvigAwIBAgIJAKFMXyltvuRdMA0GCSqGSIb3DQEBCwUAMIGUMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzElMCMGA1UEAwwcQW1hem9uIFJEUyBCZXRhIFJvb3QgMjAxOSBDQTAe
Fw0xOTA4MTkxNzM4MjZaFw0yNDA4MTkxNzM4MjZaMIGUMQswCQYDVQQGEwJVUzEQ
MA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEiMCAGA1UECgwZ
QW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEl
MCMGA1UEAwwcQW1hem9uIFJEUyBCZXRhIFJvb3QgMjAxOSBDQTCCASIwDQYJKoZI
hvcNAQEBBQADggEPADCCAQoCggEBAMkZdnIH9ndatGAcFo+DppGJ1HUt4x+zeO+0
ZZ29m0sfGetVulmTlv2d5b66e+QXZFWpcPQMouSxxYTW08TbrQiZngKr40JNXftA
atvzBqIImD4II0ZX5UEVj2h98qe/ypW5xaDN7fEa5e8FkYB1TEemPaWIbNXqchcL
tV7IJPr3Cd7Z5gZJlmujIVDPpMuSiNaal9/6nT9oqN+JSM1fx5SzrU5ssg1Vp1vv
5Xab64uOg7wCJRB9R2GC9XD04odX6VcxUAGrZo6LR64ZSifupo3l+R5sVOc5i8NH
skdboTzU9H7+oSdqoAyhIU717PcqeDum23DYlPE2nGBWckE+eT8CAwEAAaNjMGEw
DgYDVR0PAQH/BAQDAgEGMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFK2hDBWl
sbHzt/EHd0QYOooqcFPhMB8GA1UdIwQYMBaAFK2hDBWlsbHzt/EHd0QYOooqcFPh
MA0GCSqGSIb3DQEBCwUAA4IBAQAO/718k8EnOqJDx6wweUscGTGL/QdKXUzTVRAx
JUsjNUv49mH2HQVEW7oxszfH6cPCaupNAddMhQc4C/af6GHX8HnqfPDk27/yBQI+
yBBvIanGgxv9c9wBbmcIaCEWJcsLp3HzXSYHmjiqkViXwCpYfkoV3Ns2m8bp+KCO
y9XmcCKRaXkt237qmoxoh2sGmBHk2UlQtOsMC0aUQ4d7teAJG0q6pbyZEiPyKZY1
XR/UVxMJL0Q4iVpcRS1kaNCMfqS2smbLJeNdsan8pkw1dvPhcaVTb7CvjhJtjztF
YfDzAI5794qMlWxwilKMmUvDlPPOTen8NNHkLwWvyFCH7Doh
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEFjCCAv6gAwIBAgIJAMzYZJ+R9NBVMA0GCSqGSIb3DQEBCwUAMIGXMQswCQYD
VQQGEwJVUzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEi
MCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1h
em9uIFJEUzEoMCYGA1UEAwwfQW1hem9uIFJEUyBQcmV2aWV3IFJvb3QgMjAxOSBD
QTAeFw0xOTA4MjEyMjI5NDlaFw0yNDA4MjEyMjI5NDlaMIGXMQswCQYDVQQGEwJV
UzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEiMCAGA1UE
CgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJE
UzEoMCYGA1UEAwwfQW1hem9uIFJEUyBQcmV2aWV3IFJvb3QgMjAxOSBDQTCCASIw
DQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAM7kkS6vjgKKQTPynC2NjdN5aPPV
O71G0JJS/2ARVBVJd93JLiGovVJilfWYfwZCs4gTRSSjrUD4D4HyqCd6A+eEEtJq
M0DEC7i0dC+9WNTsPszuB206Jy2IUmxZMIKJAA1NHSbIMjB+b6/JhbSUi7nKdbR/
brj83bF+RoSA+ogrgX7mQbxhmFcoZN9OGaJgYKsKWUt5Wqv627KkGodUK8mDepgD
S3ZfoRQRx3iceETpcmHJvaIge6+vyDX3d9Z22jmvQ4AKv3py2CmU2UwuhOltFDwB
0ddtb39vgwrJxaGfiMRHpEP1DfNLWHAnA69/pgZPwIggidS+iBPUhgucMp8CAwEA
AaNjMGEwDgYDVR0PAQH/BAQDAgEGMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYE
FGnTGpQuQ2H/DZlXMQijZEhjs7TdMB8GA1UdIwQYMBaAFGnTGpQuQ2H/DZlXMQij
ZEhjs7TdMA0GCSqGSIb3DQEBCwUAA4IBAQC3xz1vQvcXAfpcZlngiRWeqU8zQAMQ
LZPCFNv7PVk4pmqX+ZiIRo4f9Zy7TrOVcboCnqmP/b/mNq0gVF4O+88jwXJZD+f8
/RnABMZcnGU+vK0YmxsAtYU6TIb1uhRFmbF8K80HHbj9vSjBGIQdPCbvmR2zY6VJ
BYM+w9U9hp6H4DVMLKXPc1bFlKA5OBTgUtgkDibWJKFOEPW3UOYwp9uq6pFoN0AO
xMTldqWFsOF3bJIlvOY0c/1EFZXu3Ns6/oCP//Ap9vumldYMUZWmbK+gK33FPOXV
8BQ6jNC29icv7lLDpRPwjibJBXX+peDR5UK4FdYcswWEB1Tix5X8dYu6
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwgZUxCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSYwJAYDVQQDDB1BbWF6b24gUkRTIGFmLXNvdXRoLTEgUm9vdCBDQTAeFw0xOTEw
MjgxODA2NTNaFw0yNDEwMjgxODA2NTNaMIGQMQswCQYDVQQGEwJVUzETMBEGA1UE
CAwKV2FzaGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9u
IFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEhMB8GA1UE
AwwYQW1hem9uIFJEUyBhZi1zb3V0aC0xIENBMIIBIjANBgkqhkiG9w0BAQEFAAOC
AQ8AMIIBCgKCAQEAvtV1OqmFa8zCVQSKOvPUJERLVFtd4rZmDpImc5rIoeBk7w/P
9lcKUJjO8R/w1a2lJXx3oQ81tiY0Piw6TpT62YWVRMWrOw8+Vxq1dNaDSFp9I8d0
UHillSSbOk6FOrPDp+R6AwbGFqUDebbN5LFFoDKbhNmH1BVS0a6YNKpGigLRqhka
cClPslWtPqtjbaP3Jbxl26zWzLo7OtZl98dR225pq8aApNBwmtgA7Gh60HK/cX0t
32W94n8D+GKSg6R4MKredVFqRTi9hCCNUu0sxYPoELuM+mHiqB5NPjtm92EzCWs+
+vgWhMc6GxG+82QSWx1Vj8sgLqtE/vLrWddf5QIDAQABo2YwZDAOBgNVHQ8BAf8E
BAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUuLB4gYVJrSKJj/Gz
pqc6yeA+RcAwHwYDVR0jBBgwFoAUEEi/WWMcBJsoGXg+EZwkQ0MscZQwDQYJKoZI
hvcNAQELBQADggEBABauYOZxUhe9/RhzGJ8MsWCz8eKcyDVd4FCnY6Qh+9wcmYNT
LtnD88LACtJKb/b81qYzcB0Em6+zVJ3Z9jznfr6buItE6es9wAoja22Xgv44BTHL
rimbgMwpTt3uEMXDffaS0Ww6YWb3pSE0XYI2ISMWz+xRERRf+QqktSaL39zuiaW5
tfZMre+YhohRa/F0ZQl3RCd6yFcLx4UoSPqQsUl97WhYzwAxZZfwvLJXOc4ATt3u
VlCUylNDkaZztDJc/yN5XQoK9W5nOt2cLu513MGYKbuarQr8f+gYU8S+qOyuSRSP
NRITzwCRVnsJE+2JmcRInn/NcanB7uOGqTvJ9+c=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwgZUxCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSYwJAYDVQQDDB1BbWF6b24gUkRTIGV1LXNvdXRoLTEgUm9vdCBDQTAeFw0xOTEw
MzAyMDIxMzBaFw0yNDEwMzAyMDIxMzBaMIGQMQswCQYDVQQGEwJVUzETMBEGA1UE
CAwKV2FzaGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9u
IFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEhMB8GA1UE
AwwYQW1hem9uIFJEUyBldS1zb3V0aC0xIENBMIIBIjANBgkqhkiG9w0BAQEFAAOC
AQ8AMIIBCgKCAQEAtEyjYcajx6xImJn8Vz1zjdmL4ANPgQXwF7+tF7xccmNAZETb
bzb3I9i5fZlmrRaVznX+9biXVaGxYzIUIR3huQ3Q283KsDYnVuGa3mk690vhvJbB
QIPgKa5mVwJppnuJm78KqaSpi0vxyCPe3h8h6LLFawVyWrYNZ4okli1/U582eef8
RzJp/Ear3KgHOLIiCdPDF0rjOdCG1MOlDLixVnPn9IYOciqO+VivXBg+jtfc5J+L
AaPm0/Yx4uELt1tkbWkm4BvTU/gBOODnYziITZM0l6Fgwvbwgq5duAtKW+h031lC
37rEvrclqcp4wrsUYcLAWX79ZyKIlRxcAdvEhQIDAQABo2YwZDAOBgNVHQ8BAf8E
BAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQU7zPyc0azQxnBCe7D
b9KAadH1QSEwHwYDVR0jBBgwFoAUFBAFcgJe/BBuZiGeZ8STfpkgRYQwDQYJKoZI
hvcNAQELBQADggEBAFGaNiYxg7yC/xauXPlaqLCtwbm2dKyK9nIFbF/7be8mk7Q3
MOA0of1vGHPLVQLr6bJJpD9MAbUcm4cPAwWaxwcNpxOjYOFDaq10PCK4eRAxZWwF
NJRIRmGsl8NEsMNTMCy8X+Kyw5EzH4vWFl5Uf2bGKOeFg0zt43jWQVOX6C+aL3Cd
pRS5MhmYpxMG8irrNOxf4NVFE2zpJOCm3bn0STLhkDcV/ww4zMzObTJhiIb5wSWn
EXKKWhUXuRt7A2y1KJtXpTbSRHQxE++69Go1tWhXtRiULCJtf7wF2Ksm0RR/AdXT
1uR1vKyH5KBJPX3ppYkQDukoHTFR0CpB+G84NLo=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwgZUxCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSYwJAYDVQQDDB1BbWF6b24gUkRTIG1lLXNvdXRoLTEgUm9vdCBDQTAeFw0xOTA1
MTAyMTU4NDNaFw0yNTA2MDExMjAwMDBaMIGQMQswCQYDVQQGEwJVUzETMBEGA1UE
CAwKV2FzaGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9u
IFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEhMB8GA1UE
AwwYQW1hem9uIFJEUyBtZS1zb3V0aC0xIENBMIIBIjANBgkqhkiG9w0BAQEFAAOC
AQ8AMIIBCgKCAQEAudOYPZH+ihJAo6hNYMB5izPVBe3TYhnZm8+X3IoaaYiKtsp1
JJhkTT0CEejYIQ58Fh4QrMUyWvU8qsdK3diNyQRoYLbctsBPgxBR1u07eUJDv38/
C1JlqgHmMnMi4y68Iy7ymv50QgAMuaBqgEBRI1R6Lfbyrb2YvH5txjJyTVMwuCfd
YPAtZVouRz0JxmnfsHyxjE+So56uOKTDuw++Ho4HhZ7Qveej7XB8b+PIPuroknd3
FQB5RVbXRvt5ZcVD4F2fbEdBniF7FAF4dEiofVCQGQ2nynT7dZdEIPfPdH3n7ZmE
lAOmwHQ6G83OsiHRBLnbp+QZRgOsjkHJxT20bQIDAQABo2YwZDAOBgNVHQ8BAf8E
BAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUOEVDM7VomRH4HVdA
QvIMNq2tXOcwHwYDVR0jBBgwFoAU54cfDjgwBx4ycBH8+/r8WXdaiqYwDQYJKoZI
hvcNAQELBQADggEBAHhvMssj+Th8IpNePU6RH0BiL6o9c437R3Q4IEJeFdYL+nZz
PW/rELDPvLRUNMfKM+KzduLZ+l29HahxefejYPXtvXBlq/E/9czFDD4fWXg+zVou
uDXhyrV4kNmP4S0eqsAP/jQHPOZAMFA4yVwO9hlqmePhyDnszCh9c1PfJSBh49+b
4w7i/L3VBOMt8j3EKYvqz0gVfpeqhJwL4Hey8UbVfJRFJMJzfNHpePqtDRAY7yjV
PYquRaV2ab/E+/7VFkWMM4tazYz/qsYA2jSH+4xDHvYk8LnsbcrF9iuidQmEc5sb
FgcWaSKG4DJjcI5k7AJLWcXyTDt21Ci43LE+I9Q=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECDCCAvCgAwIBAgICVIYwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MDQxNzEz
MDRaFw0yNDA4MjIxNzA4NTBaMIGVMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEmMCQGA1UEAwwdQW1h
em9uIFJEUyBhcC1zb3V0aC0xIDIwMTkgQ0EwggEiMA0GCSqGSIb3DQEBAQUAA4IB
DwAwggEKAoIBAQDUYOz1hGL42yUCrcsMSOoU8AeD/3KgZ4q7gP+vAz1WnY9K/kim
eWN/2Qqzlo3+mxSFQFyD4MyV3+CnCPnBl9Sh1G/F6kThNiJ7dEWSWBQGAB6HMDbC
BaAsmUc1UIz8sLTL3fO+S9wYhA63Wun0Fbm/Rn2yk/4WnJAaMZcEtYf6e0KNa0LM
p/kN/70/8cD3iz3dDR8zOZFpHoCtf0ek80QqTich0A9n3JLxR6g6tpwoYviVg89e
qCjQ4axxOkWWeusLeTJCcY6CkVyFvDAKvcUl1ytM5AiaUkXblE7zDFXRM4qMMRdt
lPm8d3pFxh0fRYk8bIKnpmtOpz3RIctDrZZxAgMBAAGjZjBkMA4GA1UdDwEB/wQE
AwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBT99wKJftD3jb4sHoHG
i3uGlH6W6TAfBgNVHSMEGDAWgBRzX2DYvMsDmPQrFzQuNlqmYP+8HzANBgkqhkiG
9w0BAQsFAAOCAQEAZ17hhr3dII3hUfuHQ1hPWGrpJOX/G9dLzkprEIcCidkmRYl+
hu1Pe3caRMh/17+qsoEErmnVq5jNY9X1GZL04IZH8YbHc7iRHw3HcWAdhN8633+K
jYEB2LbJ3vluCGnCejq9djDb6alOugdLMJzxOkHDhMZ6/gYbECOot+ph1tQuZXzD
tZ7prRsrcuPBChHlPjmGy8M9z8u+kF196iNSUGC4lM8vLkHM7ycc1/ZOwRq9aaTe
iOghbQQyAEe03MWCyDGtSmDfr0qEk+CHN+6hPiaL8qKt4s+V9P7DeK4iW08ny8Ox
AVS7u0OK/5+jKMAMrKwpYrBydOjTUTHScocyNw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICQ2QwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MDUxODQ2
MjlaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyBzYS1lYXN0LTEgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBAMMvR+ReRnOzqJzoaPipNTt1Z2VA968jlN1+SYKUrYM3No+Vpz0H
M6Tn0oYB66ByVsXiGc28ulsqX1HbHsxqDPwvQTKvO7SrmDokoAkjJgLocOLUAeld
5AwvUjxGRP6yY90NV7X786MpnYb2Il9DIIaV9HjCmPt+rjy2CZjS0UjPjCKNfB8J
bFjgW6GGscjeyGb/zFwcom5p4j0rLydbNaOr9wOyQrtt3ZQWLYGY9Zees/b8pmcc
Jt+7jstZ2UMV32OO/kIsJ4rMUn2r/uxccPwAc1IDeRSSxOrnFKhW3Cu69iB3bHp7
JbawY12g7zshE4I14sHjv3QoXASoXjx4xgMCAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFI1Fc/Ql2jx+oJPgBVYq
ccgP0pQ8MB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQB4VVVabVp70myuYuZ3vltQIWqSUMhkaTzehMgGcHjMf9iLoZ/I
93KiFUSGnek5cRePyS9wcpp0fcBT3FvkjpUdCjVtdttJgZFhBxgTd8y26ImdDDMR
4+BUuhI5msvjL08f+Vkkpu1GQcGmyFVPFOy/UY8iefu+QyUuiBUnUuEDd49Hw0Fn
/kIPII6Vj82a2mWV/Q8e+rgN8dIRksRjKI03DEoP8lhPlsOkhdwU6Uz9Vu6NOB2Q
Ls1kbcxAc7cFSyRVJEhh12Sz9d0q/CQSTFsVJKOjSNQBQfVnLz1GwO/IieUEAr4C
jkTntH0r1LX5b/GwN4R887LvjAEdTbg1his7
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECDCCAvCgAwIBAgIDAIkHMA0GCSqGSIb3DQEBCwUAMIGPMQswCQYDVQQGEwJV
UzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEiMCAGA1UE
CgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJE
UzEgMB4GA1UEAwwXQW1hem9uIFJEUyBSb290IDIwMTkgQ0EwHhcNMTkwOTA2MTc0
MDIxWhcNMjQwODIyMTcwODUwWjCBlDELMAkGA1UEBhMCVVMxEzARBgNVBAgMCldh
c2hpbmd0b24xEDAOBgNVBAcMB1NlYXR0bGUxIjAgBgNVBAoMGUFtYXpvbiBXZWIg
U2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxJTAjBgNVBAMMHEFt
YXpvbiBSRFMgdXMtd2VzdC0xIDIwMTkgQ0EwggEiMA0GCSqGSIb3DQEBAQUAA4IB
DwAwggEKAoIBAQDD2yzbbAl77OofTghDMEf624OvU0eS9O+lsdO0QlbfUfWa1Kd6
0WkgjkLZGfSRxEHMCnrv4UPBSK/Qwn6FTjkDLgemhqBtAnplN4VsoDL+BkRX4Wwq
/dSQJE2b+0hm9w9UMVGFDEq1TMotGGTD2B71eh9HEKzKhGzqiNeGsiX4VV+LJzdH
uM23eGisNqmd4iJV0zcAZ+Gbh2zK6fqTOCvXtm7Idccv8vZZnyk1FiWl3NR4WAgK
AkvWTIoFU3Mt7dIXKKClVmvssG8WHCkd3Xcb4FHy/G756UZcq67gMMTX/9fOFM/v
l5C0+CHl33Yig1vIDZd+fXV1KZD84dEJfEvHAgMBAAGjZjBkMA4GA1UdDwEB/wQE
AwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBR+ap20kO/6A7pPxo3+
T3CfqZpQWjAfBgNVHSMEGDAWgBRzX2DYvMsDmPQrFzQuNlqmYP+8HzANBgkqhkiG
9w0BAQsFAAOCAQEAHCJky2tPjPttlDM/RIqExupBkNrnSYnOK4kr9xJ3sl8UF2DA
PAnYsjXp3rfcjN/k/FVOhxwzi3cXJF/2Tjj39Bm/OEfYTOJDNYtBwB0VVH4ffa/6
tZl87jaIkrxJcreeeHqYMnIxeN0b/kliyA+a5L2Yb0VPjt9INq34QDc1v74FNZ17
4z8nr1nzg4xsOWu0Dbjo966lm4nOYIGBRGOKEkHZRZ4mEiMgr3YLkv8gSmeitx57
Z6dVemNtUic/LVo5Iqw4n3TBS0iF2C1Q1xT/s3h+0SXZlfOWttzSluDvoMv5PvCd
pFjNn+aXLAALoihL1MJSsxydtsLjOBro5eK0Vw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDDCCAvSgAwIBAgICOFAwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTAxNzQ2
MjFaFw0yNDA4MjIxNzA4NTBaMIGZMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEqMCgGA1UEAwwhQW1h
em9uIFJEUyBhcC1ub3J0aGVhc3QtMiAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEAzU72e6XbaJbi4HjJoRNjKxzUEuChKQIt7k3CWzNnmjc5
8I1MjCpa2W1iw1BYVysXSNSsLOtUsfvBZxi/1uyMn5ZCaf9aeoA9UsSkFSZBjOCN
DpKPCmfV1zcEOvJz26+1m8WDg+8Oa60QV0ou2AU1tYcw98fOQjcAES0JXXB80P2s
3UfkNcnDz+l4k7j4SllhFPhH6BQ4lD2NiFAP4HwoG6FeJUn45EPjzrydxjq6v5Fc
cQ8rGuHADVXotDbEhaYhNjIrsPL+puhjWfhJjheEw8c4whRZNp6gJ/b6WEes/ZhZ
h32DwsDsZw0BfRDUMgUn8TdecNexHUw8vQWeC181hwIDAQABo2YwZDAOBgNVHQ8B
Af8EBAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUwW9bWgkWkr0U
lrOsq2kvIdrECDgwHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJ
KoZIhvcNAQELBQADggEBAEugF0Gj7HVhX0ehPZoGRYRt3PBuI2YjfrrJRTZ9X5wc
9T8oHmw07mHmNy1qqWvooNJg09bDGfB0k5goC2emDiIiGfc/kvMLI7u+eQOoMKj6
mkfCncyRN3ty08Po45vTLBFZGUvtQmjM6yKewc4sXiASSBmQUpsMbiHRCL72M5qV
obcJOjGcIdDTmV1BHdWT+XcjynsGjUqOvQWWhhLPrn4jWe6Xuxll75qlrpn3IrIx
CRBv/5r7qbcQJPOgwQsyK4kv9Ly8g7YT1/vYBlR3cRsYQjccw5ceWUj2DrMVWhJ4
prf+E3Aa4vYmLLOUUvKnDQ1k3RGNu56V0tonsQbfsaM=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECjCCAvKgAwIBAgICEzUwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTAyMDUy
MjVaFw0yNDA4MjIxNzA4NTBaMIGXMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEoMCYGA1UEAwwfQW1h
em9uIFJEUyBjYS1jZW50cmFsLTEgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQAD
ggEPADCCAQoCggEBAOxHqdcPSA2uBjsCP4DLSlqSoPuQ/X1kkJLusVRKiQE2zayB
viuCBt4VB9Qsh2rW3iYGM+usDjltGnI1iUWA5KHcvHszSMkWAOYWLiMNKTlg6LCp
XnE89tvj5dIH6U8WlDvXLdjB/h30gW9JEX7S8supsBSci2GxEzb5mRdKaDuuF/0O
qvz4YE04pua3iZ9QwmMFuTAOYzD1M72aOpj+7Ac+YLMM61qOtU+AU6MndnQkKoQi
qmUN2A9IFaqHFzRlSdXwKCKUA4otzmz+/N3vFwjb5F4DSsbsrMfjeHMo6o/nb6Nh
YDb0VJxxPee6TxSuN7CQJ2FxMlFUezcoXqwqXD0CAwEAAaNmMGQwDgYDVR0PAQH/
BAQDAgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFDGGpon9WfIpsggE
CxHq8hZ7E2ESMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqG
SIb3DQEBCwUAA4IBAQAvpeQYEGZvoTVLgV9rd2+StPYykMsmFjWQcyn3dBTZRXC2
lKq7QhQczMAOhEaaN29ZprjQzsA2X/UauKzLR2Uyqc2qOeO9/YOl0H3qauo8C/W9
r8xqPbOCDLEXlOQ19fidXyyEPHEq5WFp8j+fTh+s8WOx2M7IuC0ANEetIZURYhSp
xl9XOPRCJxOhj7JdelhpweX0BJDNHeUFi0ClnFOws8oKQ7sQEv66d5ddxqqZ3NVv
RbCvCtEutQMOUMIuaygDlMn1anSM8N7Wndx8G6+Uy67AnhjGx7jw/0YPPxopEj6x
JXP8j0sJbcT9K/9/fPVLNT25RvQ/93T2+IQL4Ca2
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICYpgwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTExNzMx
NDhaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyBldS13ZXN0LTEgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBAMk3YdSZ64iAYp6MyyKtYJtNzv7zFSnnNf6vv0FB4VnfITTMmOyZ
LXqKAT2ahZ00hXi34ewqJElgU6eUZT/QlzdIu359TEZyLVPwURflL6SWgdG01Q5X
O++7fSGcBRyIeuQWs9FJNIIqK8daF6qw0Rl5TXfu7P9dBc3zkgDXZm2DHmxGDD69
7liQUiXzoE1q2Z9cA8+jirDioJxN9av8hQt12pskLQumhlArsMIhjhHRgF03HOh5
tvi+RCfihVOxELyIRTRpTNiIwAqfZxxTWFTgfn+gijTmd0/1DseAe82aYic8JbuS
EMbrDduAWsqrnJ4GPzxHKLXX0JasCUcWyMECAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFPLtsq1NrwJXO13C9eHt
sLY11AGwMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQAnWBKj5xV1A1mYd0kIgDdkjCwQkiKF5bjIbGkT3YEFFbXoJlSP
0lZZ/hDaOHI8wbLT44SzOvPEEmWF9EE7SJzkvSdQrUAWR9FwDLaU427ALI3ngNHy
lGJ2hse1fvSRNbmg8Sc9GBv8oqNIBPVuw+AJzHTacZ1OkyLZrz1c1QvwvwN2a+Jd
vH0V0YIhv66llKcYDMUQJAQi4+8nbRxXWv6Gq3pvrFoorzsnkr42V3JpbhnYiK+9
nRKd4uWl62KRZjGkfMbmsqZpj2fdSWMY1UGyN1k+kDmCSWYdrTRDP0xjtIocwg+A
J116n4hV/5mbA0BaPiS2krtv17YAeHABZcvz
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECjCCAvKgAwIBAgICV2YwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTExOTM2
MjBaFw0yNDA4MjIxNzA4NTBaMIGXMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEoMCYGA1UEAwwfQW1h
em9uIFJEUyBldS1jZW50cmFsLTEgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQAD
ggEPADCCAQoCggEBAMEx54X2pHVv86APA0RWqxxRNmdkhAyp2R1cFWumKQRofoFv
n+SPXdkpIINpMuEIGJANozdiEz7SPsrAf8WHyD93j/ZxrdQftRcIGH41xasetKGl
I67uans8d+pgJgBKGb/Z+B5m+UsIuEVekpvgpwKtmmaLFC/NCGuSsJoFsRqoa6Gh
m34W6yJoY87UatddCqLY4IIXaBFsgK9Q/wYzYLbnWM6ZZvhJ52VMtdhcdzeTHNW0
5LGuXJOF7Ahb4JkEhoo6TS2c0NxB4l4MBfBPgti+O7WjR3FfZHpt18A6Zkq6A2u6
D/oTSL6c9/3sAaFTFgMyL3wHb2YlW0BPiljZIqECAwEAAaNmMGQwDgYDVR0PAQH/
BAQDAgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFOcAToAc6skWffJa
TnreaswAfrbcMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqG
SIb3DQEBCwUAA4IBAQA1d0Whc1QtspK496mFWfFEQNegLh0a9GWYlJm+Htcj5Nxt
DAIGXb+8xrtOZFHmYP7VLCT5Zd2C+XytqseK/+s07iAr0/EPF+O2qcyQWMN5KhgE
cXw2SwuP9FPV3i+YAm11PBVeenrmzuk9NrdHQ7TxU4v7VGhcsd2C++0EisrmquWH
mgIfmVDGxphwoES52cY6t3fbnXmTkvENvR+h3rj+fUiSz0aSo+XZUGHPgvuEKM/W
CBD9Smc9CBoBgvy7BgHRgRUmwtABZHFUIEjHI5rIr7ZvYn+6A0O6sogRfvVYtWFc
qpyrW1YX8mD0VlJ8fGKM3G+aCOsiiPKDV/Uafrm+
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECDCCAvCgAwIBAgICGAcwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTIxODE5
NDRaFw0yNDA4MjIxNzA4NTBaMIGVMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEmMCQGA1UEAwwdQW1h
em9uIFJEUyBldS1ub3J0aC0xIDIwMTkgQ0EwggEiMA0GCSqGSIb3DQEBAQUAA4IB
DwAwggEKAoIBAQCiIYnhe4UNBbdBb/nQxl5giM0XoVHWNrYV5nB0YukA98+TPn9v
Aoj1RGYmtryjhrf01Kuv8SWO+Eom95L3zquoTFcE2gmxCfk7bp6qJJ3eHOJB+QUO
XsNRh76fwDzEF1yTeZWH49oeL2xO13EAx4PbZuZpZBttBM5zAxgZkqu4uWQczFEs
JXfla7z2fvWmGcTagX10O5C18XaFroV0ubvSyIi75ue9ykg/nlFAeB7O0Wxae88e
uhiBEFAuLYdqWnsg3459NfV8Yi1GnaitTym6VI3tHKIFiUvkSiy0DAlAGV2iiyJE
q+DsVEO4/hSINJEtII4TMtysOsYPpINqeEzRAgMBAAGjZjBkMA4GA1UdDwEB/wQE
AwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBRR0UpnbQyjnHChgmOc
hnlc0PogzTAfBgNVHSMEGDAWgBRzX2DYvMsDmPQrFzQuNlqmYP+8HzANBgkqhkiG
9w0BAQsFAAOCAQEAKJD4xVzSf4zSGTBJrmamo86jl1NHQxXUApAZuBZEc8tqC6TI
T5CeoSr9CMuVC8grYyBjXblC4OsM5NMvmsrXl/u5C9dEwtBFjo8mm53rOOIm1fxl
I1oYB/9mtO9ANWjkykuLzWeBlqDT/i7ckaKwalhLODsRDO73vRhYNjsIUGloNsKe
pxw3dzHwAZx4upSdEVG4RGCZ1D0LJ4Gw40OfD69hfkDfRVVxKGrbEzqxXRvovmDc
tKLdYZO/6REoca36v4BlgIs1CbUXJGLSXUwtg7YXGLSVBJ/U0+22iGJmBSNcoyUN
cjPFD9JQEhDDIYYKSGzIYpvslvGc4T5ISXFiuQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICZIEwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTIyMTMy
MzJaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyBldS13ZXN0LTIgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBALGiwqjiF7xIjT0Sx7zB3764K2T2a1DHnAxEOr+/EIftWKxWzT3u
PFwS2eEZcnKqSdRQ+vRzonLBeNLO4z8aLjQnNbkizZMBuXGm4BqRm1Kgq3nlLDQn
7YqdijOq54SpShvR/8zsO4sgMDMmHIYAJJOJqBdaus2smRt0NobIKc0liy7759KB
6kmQ47Gg+kfIwxrQA5zlvPLeQImxSoPi9LdbRoKvu7Iot7SOa+jGhVBh3VdqndJX
7tm/saj4NE375csmMETFLAOXjat7zViMRwVorX4V6AzEg1vkzxXpA9N7qywWIT5Y
fYaq5M8i6vvLg0CzrH9fHORtnkdjdu1y+0MCAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFFOhOx1yt3Z7mvGB9jBv
2ymdZwiOMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQBehqY36UGDvPVU9+vtaYGr38dBbp+LzkjZzHwKT1XJSSUc2wqM
hnCIQKilonrTIvP1vmkQi8qHPvDRtBZKqvz/AErW/ZwQdZzqYNFd+BmOXaeZWV0Q
oHtDzXmcwtP8aUQpxN0e1xkWb1E80qoy+0uuRqb/50b/R4Q5qqSfJhkn6z8nwB10
7RjLtJPrK8igxdpr3tGUzfAOyiPrIDncY7UJaL84GFp7WWAkH0WG3H8Y8DRcRXOU
mqDxDLUP3rNuow3jnGxiUY+gGX5OqaZg4f4P6QzOSmeQYs6nLpH0PiN00+oS1BbD
bpWdZEttILPI+vAYkU4QuBKKDjJL6HbSd+cn
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECDCCAvCgAwIBAgIDAIVCMA0GCSqGSIb3DQEBCwUAMIGPMQswCQYDVQQGEwJV
UzEQMA4GA1UEBwwHU2VhdHRsZTETMBEGA1UECAwKV2FzaGluZ3RvbjEiMCAGA1UE
CgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJE
UzEgMB4GA1UEAwwXQW1hem9uIFJEUyBSb290IDIwMTkgQ0EwHhcNMTkwOTEzMTcw
NjQxWhcNMjQwODIyMTcwODUwWjCBlDELMAkGA1UEBhMCVVMxEzARBgNVBAgMCldh
c2hpbmd0b24xEDAOBgNVBAcMB1NlYXR0bGUxIjAgBgNVBAoMGUFtYXpvbiBXZWIg
U2VydmljZXMsIEluYy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxJTAjBgNVBAMMHEFt
YXpvbiBSRFMgdXMtZWFzdC0yIDIwMTkgQ0EwggEiMA0GCSqGSIb3DQEBAQUAA4IB
DwAwggEKAoIBAQDE+T2xYjUbxOp+pv+gRA3FO24+1zCWgXTDF1DHrh1lsPg5k7ht
2KPYzNc+Vg4E+jgPiW0BQnA6jStX5EqVh8BU60zELlxMNvpg4KumniMCZ3krtMUC
au1NF9rM7HBh+O+DYMBLK5eSIVt6lZosOb7bCi3V6wMLA8YqWSWqabkxwN4w0vXI
8lu5uXXFRemHnlNf+yA/4YtN4uaAyd0ami9+klwdkZfkrDOaiy59haOeBGL8EB/c
dbJJlguHH5CpCscs3RKtOOjEonXnKXldxarFdkMzi+aIIjQ8GyUOSAXHtQHb3gZ4
nS6Ey0CMlwkB8vUObZU9fnjKJcL5QCQqOfwvAgMBAAGjZjBkMA4GA1UdDwEB/wQE
AwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBQUPuRHohPxx4VjykmH
6usGrLL1ETAfBgNVHSMEGDAWgBRzX2DYvMsDmPQrFzQuNlqmYP+8HzANBgkqhkiG
9w0BAQsFAAOCAQEAUdR9Vb3y33Yj6X6KGtuthZ08SwjImVQPtknzpajNE5jOJAh8
quvQnU9nlnMO85fVDU1Dz3lLHGJ/YG1pt1Cqq2QQ200JcWCvBRgdvH6MjHoDQpqZ
HvQ3vLgOGqCLNQKFuet9BdpsHzsctKvCVaeBqbGpeCtt3Hh/26tgx0rorPLw90A2
V8QSkZJjlcKkLa58N5CMM8Xz8KLWg3MZeT4DmlUXVCukqK2RGuP2L+aME8dOxqNv
OnOz1zrL5mR2iJoDpk8+VE/eBDmJX40IJk6jBjWoxAO/RXq+vBozuF5YHN1ujE92
tO8HItgTp37XT8bJBAiAnt5mxw+NLSqtxk2QdQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDDCCAvSgAwIBAgICY4kwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTMyMDEx
NDJaFw0yNDA4MjIxNzA4NTBaMIGZMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEqMCgGA1UEAwwhQW1h
em9uIFJEUyBhcC1zb3V0aGVhc3QtMSAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEAr5u9OuLL/OF/fBNUX2kINJLzFl4DnmrhnLuSeSnBPgbb
qddjf5EFFJBfv7IYiIWEFPDbDG5hoBwgMup5bZDbas+ZTJTotnnxVJTQ6wlhTmns
eHECcg2pqGIKGrxZfbQhlj08/4nNAPvyYCTS0bEcmQ1emuDPyvJBYDDLDU6AbCB5
6Z7YKFQPTiCBblvvNzchjLWF9IpkqiTsPHiEt21sAdABxj9ityStV3ja/W9BfgxH
wzABSTAQT6FbDwmQMo7dcFOPRX+hewQSic2Rn1XYjmNYzgEHisdUsH7eeXREAcTw
61TRvaLH8AiOWBnTEJXPAe6wYfrcSd1pD0MXpoB62wIDAQABo2YwZDAOBgNVHQ8B
Af8EBAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUytwMiomQOgX5
Ichd+2lDWRUhkikwHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJ
KoZIhvcNAQELBQADggEBACf6lRDpfCD7BFRqiWM45hqIzffIaysmVfr+Jr+fBTjP
uYe/ba1omSrNGG23bOcT9LJ8hkQJ9d+FxUwYyICQNWOy6ejicm4z0C3VhphbTPqj
yjpt9nG56IAcV8BcRJh4o/2IfLNzC/dVuYJV8wj7XzwlvjysenwdrJCoLadkTr1h
eIdG6Le07sB9IxrGJL9e04afk37h7c8ESGSE4E+oS4JQEi3ATq8ne1B9DQ9SasXi
IRmhNAaISDzOPdyLXi9N9V9Lwe/DHcja7hgLGYx3UqfjhLhOKwp8HtoZORixAmOI
HfILgNmwyugAbuZoCazSKKBhQ0wgO0WZ66ZKTMG8Oho=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICUYkwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTYxODIx
MTVaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyB1cy13ZXN0LTIgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBANCEZBZyu6yJQFZBJmSUZfSZd3Ui2gitczMKC4FLr0QzkbxY+cLa
uVONIOrPt4Rwi+3h/UdnUg917xao3S53XDf1TDMFEYp4U8EFPXqCn/GXBIWlU86P
PvBN+gzw3nS+aco7WXb+woTouvFVkk8FGU7J532llW8o/9ydQyDIMtdIkKTuMfho
OiNHSaNc+QXQ32TgvM9A/6q7ksUoNXGCP8hDOkSZ/YOLiI5TcdLh/aWj00ziL5bj
pvytiMZkilnc9dLY9QhRNr0vGqL0xjmWdoEXz9/OwjmCihHqJq+20MJPsvFm7D6a
2NKybR9U+ddrjb8/iyLOjURUZnj5O+2+OPcCAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFEBxMBdv81xuzqcK5TVu
pHj+Aor8MB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQBZkfiVqGoJjBI37aTlLOSjLcjI75L5wBrwO39q+B4cwcmpj58P
3sivv+jhYfAGEbQnGRzjuFoyPzWnZ1DesRExX+wrmHsLLQbF2kVjLZhEJMHF9eB7
GZlTPdTzHErcnuXkwA/OqyXMpj9aghcQFuhCNguEfnROY9sAoK2PTfnTz9NJHL+Q
UpDLEJEUfc0GZMVWYhahc0x38ZnSY2SKacIPECQrTI0KpqZv/P+ijCEcMD9xmYEb
jL4en+XKS1uJpw5fIU5Sj0MxhdGstH6S84iAE5J3GM3XHklGSFwwqPYvuTXvANH6
uboynxRgSae59jIlAK6Jrr6GWMwQRbgcaAlW
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDDCCAvSgAwIBAgICEkYwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTYxOTUz
NDdaFw0yNDA4MjIxNzA4NTBaMIGZMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEqMCgGA1UEAwwhQW1h
em9uIFJEUyBhcC1zb3V0aGVhc3QtMiAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEAufodI2Flker8q7PXZG0P0vmFSlhQDw907A6eJuF/WeMo
GHnll3b4S6nC3oRS3nGeRMHbyU2KKXDwXNb3Mheu+ox+n5eb/BJ17eoj9HbQR1cd
gEkIciiAltf8gpMMQH4anP7TD+HNFlZnP7ii3geEJB2GGXSxgSWvUzH4etL67Zmn
TpGDWQMB0T8lK2ziLCMF4XAC/8xDELN/buHCNuhDpxpPebhct0T+f6Arzsiswt2j
7OeNeLLZwIZvVwAKF7zUFjC6m7/VmTQC8nidVY559D6l0UhhU0Co/txgq3HVsMOH
PbxmQUwJEKAzQXoIi+4uZzHFZrvov/nDTNJUhC6DqwIDAQABo2YwZDAOBgNVHQ8B
Af8EBAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUwaZpaCme+EiV
M5gcjeHZSTgOn4owHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJ
KoZIhvcNAQELBQADggEBAAR6a2meCZuXO2TF9bGqKGtZmaah4pH2ETcEVUjkvXVz
sl+ZKbYjrun+VkcMGGKLUjS812e7eDF726ptoku9/PZZIxlJB0isC/0OyixI8N4M
NsEyvp52XN9QundTjkl362bomPnHAApeU0mRbMDRR2JdT70u6yAzGLGsUwMkoNnw
1VR4XKhXHYGWo7KMvFrZ1KcjWhubxLHxZWXRulPVtGmyWg/MvE6KF+2XMLhojhUL
+9jB3Fpn53s6KMx5tVq1x8PukHmowcZuAF8k+W4gk8Y68wIwynrdZrKRyRv6CVtR
FZ8DeJgoNZT3y/GT254VqMxxfuy2Ccb/RInd16tEvVk=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDDCCAvSgAwIBAgICOYIwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTcyMDA1
MjlaFw0yNDA4MjIxNzA4NTBaMIGZMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEqMCgGA1UEAwwhQW1h
em9uIFJEUyBhcC1ub3J0aGVhc3QtMyAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEA4dMak8W+XW8y/2F6nRiytFiA4XLwePadqWebGtlIgyCS
kbug8Jv5w7nlMkuxOxoUeD4WhI6A9EkAn3r0REM/2f0aYnd2KPxeqS2MrtdxxHw1
xoOxk2x0piNSlOz6yog1idsKR5Wurf94fvM9FdTrMYPPrDabbGqiBMsZZmoHLvA3
Z+57HEV2tU0Ei3vWeGIqnNjIekS+E06KhASxrkNU5vi611UsnYZlSi0VtJsH4UGV
LhnHl53aZL0YFO5mn/fzuNG/51qgk/6EFMMhaWInXX49Dia9FnnuWXwVwi6uX1Wn
7kjoHi5VtmC8ZlGEHroxX2DxEr6bhJTEpcLMnoQMqwIDAQABo2YwZDAOBgNVHQ8B
Af8EBAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQUsUI5Cb3SWB8+
gv1YLN/ABPMdxSAwHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJ
KoZIhvcNAQELBQADggEBAJAF3E9PM1uzVL8YNdzb6fwJrxxqI2shvaMVmC1mXS+w
G0zh4v2hBZOf91l1EO0rwFD7+fxoI6hzQfMxIczh875T6vUXePKVOCOKI5wCrDad
zQbVqbFbdhsBjF4aUilOdtw2qjjs9JwPuB0VXN4/jY7m21oKEOcnpe36+7OiSPjN
xngYewCXKrSRqoj3mw+0w/+exYj3Wsush7uFssX18av78G+ehKPIVDXptOCP/N7W
8iKVNeQ2QGTnu2fzWsGUSvMGyM7yqT+h1ILaT//yQS8er511aHMLc142bD4D9VSy
DgactwPDTShK/PXqhvNey9v/sKXm4XatZvwcc8KYlW4=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDDCCAvSgAwIBAgICcEUwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTgxNjU2
MjBaFw0yNDA4MjIxNzA4NTBaMIGZMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzEqMCgGA1UEAwwhQW1h
em9uIFJEUyBhcC1ub3J0aGVhc3QtMSAyMDE5IENBMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEAndtkldmHtk4TVQAyqhAvtEHSMb6pLhyKrIFved1WO3S7
+I+bWwv9b2W/ljJxLq9kdT43bhvzonNtI4a1LAohS6bqyirmk8sFfsWT3akb+4Sx
1sjc8Ovc9eqIWJCrUiSvv7+cS7ZTA9AgM1PxvHcsqrcUXiK3Jd/Dax9jdZE1e15s
BEhb2OEPE+tClFZ+soj8h8Pl2Clo5OAppEzYI4LmFKtp1X/BOf62k4jviXuCSst3
UnRJzE/CXtjmN6oZySVWSe0rQYuyqRl6//9nK40cfGKyxVnimB8XrrcxUN743Vud
QQVU0Esm8OVTX013mXWQXJHP2c0aKkog8LOga0vobQIDAQABo2YwZDAOBgNVHQ8B
Af8EBAMCAQYwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQULmoOS1mFSjj+
snUPx4DgS3SkLFYwHwYDVR0jBBgwFoAUc19g2LzLA5j0Kxc0LjZapmD/vB8wDQYJ
KoZIhvcNAQELBQADggEBAAkVL2P1M2/G9GM3DANVAqYOwmX0Xk58YBHQu6iiQg4j
b4Ky/qsZIsgT7YBsZA4AOcPKQFgGTWhe9pvhmXqoN3RYltN8Vn7TbUm/ZVDoMsrM
gwv0+TKxW1/u7s8cXYfHPiTzVSJuOogHx99kBW6b2f99GbP7O1Sv3sLq4j6lVvBX
Fiacf5LAWC925nvlTzLlBgIc3O9xDtFeAGtZcEtxZJ4fnGXiqEnN4539+nqzIyYq
nvlgCzyvcfRAxwltrJHuuRu6Maw5AGcd2Y0saMhqOVq9KYKFKuD/927BTrbd2JVf
2sGWyuPZPCk3gq+5pCjbD0c6DkhcMGI6WwxvM5V/zSM=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICJDQwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTgxNzAz
MTVaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyBldS13ZXN0LTMgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBAL9bL7KE0n02DLVtlZ2PL+g/BuHpMYFq2JnE2RgompGurDIZdjmh
1pxfL3nT+QIVMubuAOy8InRfkRxfpxyjKYdfLJTPJG+jDVL+wDcPpACFVqoV7Prg
pVYEV0lc5aoYw4bSeYFhdzgim6F8iyjoPnObjll9mo4XsHzSoqJLCd0QC+VG9Fw2
q+GDRZrLRmVM2oNGDRbGpGIFg77aRxRapFZa8SnUgs2AqzuzKiprVH5i0S0M6dWr
i+kk5epmTtkiDHceX+dP/0R1NcnkCPoQ9TglyXyPdUdTPPRfKCq12dftqll+u4mV
ARdN6WFjovxax8EAP2OAUTi1afY+1JFMj+sCAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFLfhrbrO5exkCVgxW0x3
Y2mAi8lNMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQAigQ5VBNGyw+OZFXwxeJEAUYaXVoP/qrhTOJ6mCE2DXUVEoJeV
SxScy/TlFA9tJXqmit8JH8VQ/xDL4ubBfeMFAIAo4WzNWDVoeVMqphVEcDWBHsI1
AETWzfsapRS9yQekOMmxg63d/nV8xewIl8aNVTHdHYXMqhhik47VrmaVEok1UQb3
O971RadLXIEbVd9tjY5bMEHm89JsZDnDEw1hQXBb67Elu64OOxoKaHBgUH8AZn/2
zFsL1ynNUjOhCSAA15pgd1vjwc0YsBbAEBPcHBWYBEyME6NLNarjOzBl4FMtATSF
wWCKRGkvqN8oxYhwR2jf2rR5Mu4DWkK5Q8Ep
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBzCCAu+gAwIBAgICJVUwDQYJKoZIhvcNAQELBQAwgY8xCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSAwHgYDVQQDDBdBbWF6b24gUkRTIFJvb3QgMjAxOSBDQTAeFw0xOTA5MTkxODE2
NTNaFw0yNDA4MjIxNzA4NTBaMIGUMQswCQYDVQQGEwJVUzETMBEGA1UECAwKV2Fz
aGluZ3RvbjEQMA4GA1UEBwwHU2VhdHRsZTEiMCAGA1UECgwZQW1hem9uIFdlYiBT
ZXJ2aWNlcywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzElMCMGA1UEAwwcQW1h
em9uIFJEUyB1cy1lYXN0LTEgMjAxOSBDQTCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBAM3i/k2u6cqbMdcISGRvh+m+L0yaSIoOXjtpNEoIftAipTUYoMhL
InXGlQBVA4shkekxp1N7HXe1Y/iMaPEyb3n+16pf3vdjKl7kaSkIhjdUz3oVUEYt
i8Z/XeJJ9H2aEGuiZh3kHixQcZczn8cg3dA9aeeyLSEnTkl/npzLf//669Ammyhs
XcAo58yvT0D4E0D/EEHf2N7HRX7j/TlyWvw/39SW0usiCrHPKDLxByLojxLdHzso
QIp/S04m+eWn6rmD+uUiRteN1hI5ncQiA3wo4G37mHnUEKo6TtTUh+sd/ku6a8HK
glMBcgqudDI90s1OpuIAWmuWpY//8xEG2YECAwEAAaNmMGQwDgYDVR0PAQH/BAQD
AgEGMBIGA1UdEwEB/wQIMAYBAf8CAQAwHQYDVR0OBBYEFPqhoWZcrVY9mU7tuemR
RBnQIj1jMB8GA1UdIwQYMBaAFHNfYNi8ywOY9CsXNC42WqZg/7wfMA0GCSqGSIb3
DQEBCwUAA4IBAQB6zOLZ+YINEs72heHIWlPZ8c6WY8MDU+Be5w1M+BK2kpcVhCUK
PJO4nMXpgamEX8DIiaO7emsunwJzMSvavSPRnxXXTKIc0i/g1EbiDjnYX9d85DkC
E1LaAUCmCZBVi9fIe0H2r9whIh4uLWZA41oMnJx/MOmo3XyMfQoWcqaSFlMqfZM4
0rNoB/tdHLNuV4eIdaw2mlHxdWDtF4oH+HFm+2cVBUVC1jXKrFv/euRVtsTT+A6i
h2XBHKxQ1Y4HgAn0jACP2QSPEmuoQEIa57bEKEcZsBR8SDY6ZdTd2HLRIApcCOSF
MRM8CKLeF658I0XgF8D5EsYoKPsA+74Z+jDH
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEETCCAvmgAwIBAgICEAAwDQYJKoZIhvcNAQELBQAwgZQxCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSUwIwYDVQQDDBxBbWF6b24gUkRTIEJldGEgUm9vdCAyMDE5IENBMB4XDTE5MDgy
MDE3MTAwN1oXDTI0MDgxOTE3MzgyNlowgZkxCzAJBgNVBAYTAlVTMRMwEQYDVQQI
DApXYXNoaW5ndG9uMRAwDgYDVQQHDAdTZWF0dGxlMSIwIAYDVQQKDBlBbWF6b24g
V2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMSowKAYDVQQD
DCFBbWF6b24gUkRTIEJldGEgdXMtZWFzdC0xIDIwMTkgQ0EwggEiMA0GCSqGSIb3
DQEBAQUAA4IBDwAwggEKAoIBAQDTNCOlotQcLP8TP82U2+nk0bExVuuMVOgFeVMx
vbUHZQeIj9ikjk+jm6eTDnnkhoZcmJiJgRy+5Jt69QcRbb3y3SAU7VoHgtraVbxF
QDh7JEHI9tqEEVOA5OvRrDRcyeEYBoTDgh76ROco2lR+/9uCvGtHVrMCtG7BP7ZB
sSVNAr1IIRZZqKLv2skKT/7mzZR2ivcw9UeBBTUf8xsfiYVBvMGoEsXEycjYdf6w
WV+7XS7teNOc9UgsFNN+9AhIBc1jvee5E//72/4F8pAttAg/+mmPUyIKtekNJ4gj
OAR2VAzGx1ybzWPwIgOudZFHXFduxvq4f1hIRPH0KbQ/gkRrAgMBAAGjZjBkMA4G
A1UdDwEB/wQEAwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBTkvpCD
6C43rar9TtJoXr7q8dkrrjAfBgNVHSMEGDAWgBStoQwVpbGx87fxB3dEGDqKKnBT
4TANBgkqhkiG9w0BAQsFAAOCAQEAJd9fOSkwB3uVdsS+puj6gCER8jqmhd3g/J5V
Zjk9cKS8H0e8pq/tMxeJ8kpurPAzUk5RkCspGt2l0BSwmf3ahr8aJRviMX6AuW3/
g8aKplTvq/WMNGKLXONa3Sq8591J+ce8gtOX/1rDKmFI4wQ/gUzOSYiT991m7QKS
Fr6HMgFuz7RNJbb3Fy5cnurh8eYWA7mMv7laiLwTNsaro5qsqErD5uXuot6o9beT
a+GiKinEur35tNxAr47ax4IRubuIzyfCrezjfKc5raVV2NURJDyKP0m0CCaffAxE
qn2dNfYc3v1D8ypg3XjHlOzRo32RB04o8ALHMD9LSwsYDLpMag==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEFzCCAv+gAwIBAgICFSUwDQYJKoZIhvcNAQELBQAwgZcxCzAJBgNVBAYTAlVT
MRAwDgYDVQQHDAdTZWF0dGxlMRMwEQYDVQQIDApXYXNoaW5ndG9uMSIwIAYDVQQK
DBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRT
MSgwJgYDVQQDDB9BbWF6b24gUkRTIFByZXZpZXcgUm9vdCAyMDE5IENBMB4XDTE5
MDgyMTIyMzk0N1oXDTI0MDgyMTIyMjk0OVowgZwxCzAJBgNVBAYTAlVTMRMwEQYD
VQQIDApXYXNoaW5ndG9uMRAwDgYDVQQHDAdTZWF0dGxlMSIwIAYDVQQKDBlBbWF6
b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMS0wKwYD
VQQDDCRBbWF6b24gUkRTIFByZXZpZXcgdXMtZWFzdC0yIDIwMTkgQ0EwggEiMA0G
CSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQD0dB/U7qRnSf05wOi7m10Pa2uPMTJv
r6U/3Y17a5prq5Zr4++CnSUYarG51YuIf355dKs+7Lpzs782PIwCmLpzAHKWzix6
pOaTQ+WZ0+vUMTxyqgqWbsBgSCyP7pVBiyqnmLC/L4az9XnscrbAX4pNaoJxsuQe
mzBo6yofjQaAzCX69DuqxFkVTRQnVy7LCFkVaZtjNAftnAHJjVgQw7lIhdGZp9q9
IafRt2gteihYfpn+EAQ/t/E4MnhrYs4CPLfS7BaYXBycEKC5Muj1l4GijNNQ0Efo
xG8LSZz7SNgUvfVwiNTaqfLP3AtEAWiqxyMyh3VO+1HpCjT7uNBFtmF3AgMBAAGj
ZjBkMA4GA1UdDwEB/wQEAwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQW
BBQtinkdrj+0B2+qdXngV2tgHnPIujAfBgNVHSMEGDAWgBRp0xqULkNh/w2ZVzEI
o2RIY7O03TANBgkqhkiG9w0BAQsFAAOCAQEAtJdqbCxDeMc8VN1/RzCabw9BIL/z
73Auh8eFTww/sup26yn8NWUkfbckeDYr1BrXa+rPyLfHpg06kwR8rBKyrs5mHwJx
bvOzXD/5WTdgreB+2Fb7mXNvWhenYuji1MF+q1R2DXV3I05zWHteKX6Dajmx+Uuq
Yq78oaCBSV48hMxWlp8fm40ANCL1+gzQ122xweMFN09FmNYFhwuW+Ao+Vv90ZfQG
PYwTvN4n/gegw2TYcifGZC2PNX74q3DH03DXe5fvNgRW5plgz/7f+9mS+YHd5qa9
tYTPUvoRbi169ou6jicsMKUKPORHWhiTpSCWR1FMMIbsAcsyrvtIsuaGCQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/jCCAuagAwIBAgIQdOCSuA9psBpQd8EI368/0DANBgkqhkiG9w0BAQsFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIHNhLWVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTE5MTgwNjI2WhgPMjA2MTA1MTkxOTA2MjZaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgc2EtZWFzdC0xIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAN6ftL6w8v3dB2yW
LjCxSP1D7ZsOTeLZOSCz1Zv0Gkd0XLhil5MdHOHBvwH/DrXqFU2oGzCRuAy+aZis
DardJU6ChyIQIciXCO37f0K23edhtpXuruTLLwUwzeEPdcnLPCX+sWEn9Y5FPnVm
pCd6J8edH2IfSGoa9LdErkpuESXdidLym/w0tWG/O2By4TabkNSmpdrCL00cqI+c
prA8Bx1jX8/9sY0gpAovtuFaRN+Ivg3PAnWuhqiSYyQ5nC2qDparOWuDiOhpY56E
EgmTvjwqMMjNtExfYx6Rv2Ndu50TriiNKEZBzEtkekwXInTupmYTvc7U83P/959V
UiQ+WSMCAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQU4uYHdH0+
bUeh81Eq2l5/RJbW+vswDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBCwUAA4IB
AQBhxcExJ+w74bvDknrPZDRgTeMLYgbVJjx2ExH7/Ac5FZZWcpUpFwWMIJJxtewI
AnhryzM3tQYYd4CG9O+Iu0+h/VVfW7e4O3joWVkxNMb820kQSEwvZfA78aItGwOY
WSaFNVRyloVicZRNJSyb1UL9EiJ9ldhxm4LTT0ax+4ontI7zTx6n6h8Sr6r/UOvX
d9T5aUUENWeo6M9jGupHNn3BobtL7BZm2oS8wX8IVYj4tl0q5T89zDi2x0MxbsIV
5ZjwqBQ5JWKv7ASGPb+z286RjPA9R2knF4lJVZrYuNV90rHvI/ECyt/JrDqeljGL
BLl1W/UsvZo6ldLIpoMbbrb5
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBDCCAuygAwIBAgIQUfVbqapkLYpUqcLajpTJWzANBgkqhkiG9w0BAQsFADCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIG1lLWNlbnRyYWwtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNV
BAcMB1NlYXR0bGUwIBcNMjIwNTA2MjMyMDA5WhgPMjA2MjA1MDcwMDIwMDlaMIGa
MQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5j
LjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMzAxBgNVBAMMKkFt
YXpvbiBSRFMgbWUtY2VudHJhbC0xIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAJIeovu3
ewI9FVitXMQzvkh34aQ6WyI4NO3YepfJaePiv3cnyFGYHN2S1cR3UQcLWgypP5va
j6bfroqwGbCbZZcb+6cyOB4ceKO9Ws1UkcaGHnNDcy5gXR7aCW2OGTUfinUuhd2d
5bOGgV7JsPbpw0bwJ156+MwfOK40OLCWVbzy8B1kITs4RUPNa/ZJnvIbiMu9rdj4
8y7GSFJLnKCjlOFUkNI5LcaYvI1+ybuNgphT3nuu5ZirvTswGakGUT/Q0J3dxP0J
pDfg5Sj/2G4gXiaM0LppVOoU5yEwVewhQ250l0eQAqSrwPqAkdTg9ng360zqCFPE
JPPcgI1tdGUgneECAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQU
/2AJVxWdZxc8eJgdpbwpW7b0f7IwDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEB
CwUAA4IBAQBYm63jTu2qYKJ94gKnqc+oUgqmb1mTXmgmp/lXDbxonjszJDOXFbri
3CCO7xB2sg9bd5YWY8sGKHaWmENj3FZpCmoefbUx++8D7Mny95Cz8R32rNcwsPTl
ebpd9A/Oaw5ug6M0x/cNr0qzF8Wk9Dx+nFEimp8RYQdKvLDfNFZHjPa1itnTiD8M
TorAqj+VwnUGHOYBsT/0NY12tnwXdD+ATWfpEHdOXV+kTMqFFwDyhfgRVNpTc+os
ygr8SwhnSCpJPB/EYl2S7r+tgAbJOkuwUvGT4pTqrzDQEhwE7swgepnHC87zhf6l
qN6mVpSnQKQLm6Ob5TeCEFgcyElsF5bH
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAOxu0I1QuMAhIeszB3fJIlkwCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyB1cy13ZXN0LTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTI0MjIwNjU5WhgPMjEyMTA1MjQyMzA2NTlaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgdXMtd2VzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEz4bylRcGqqDWdP7gQIIoTHdBK6FNtKH1
4SkEIXRXkYDmRvL9Bci1MuGrwuvrka5TDj4b7e+csY0llEzHpKfq6nJPFljoYYP9
uqHFkv77nOpJJ633KOr8IxmeHW5RXgrZo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBQQikVz8wmjd9eDFRXzBIU8OseiGzAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIwf06Mcrpw1O0EBLBBrp84m37NYtOkE/0Z0O+C7D41wnXi
EQdn6PXUVgdD23Gj82SrAjEAklhKs+liO1PtN15yeZR1Io98nFve+lLptaLakZcH
+hfFuUtCqMbaI8CdvJlKnPqT
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCTCCA/GgAwIBAgIRALyWMTyCebLZOGcZZQmkmfcwDQYJKoZIhvcNAQEMBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMyBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTI0MjAyODAzWhgPMjEyMTA1MjQyMTI4MDNa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTMgUm9vdCBDQSBSU0E0MDk2IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEA
wGFiyDyCrGqgdn4fXG12cxKAAfVvhMea1mw5h9CVRoavkPqhzQpAitSOuMB9DeiP
wQyqcsiGl/cTEau4L+AUBG8b9v26RlY48exUYBXj8CieYntOT9iNw5WtdYJa3kF/
JxgI+HDMzE9cmHDs5DOO3S0uwZVyra/xE1ymfSlpOeUIOTpHRJv97CBUEpaZMUW5
Sr6GruuOwFVpO5FX3A/jQlcS+UN4GjSRgDUJuqg6RRQldEZGCVCCmodbByvI2fGm
reGpsPJD54KkmAX08nOR8e5hkGoHxq0m2DLD4SrOFmt65vG47qnuwplWJjtk9B3Z
9wDoopwZLBOtlkPIkUllWm1P8EuHC1IKOA+wSP6XdT7cy8S77wgyHzR0ynxv7q/l
vlZtH30wnNqFI0y9FeogD0TGMCHcnGqfBSicJXPy9T4fU6f0r1HwqKwPp2GArwe7
dnqLTj2D7M9MyVtFjEs6gfGWXmu1y5uDrf+CszurE8Cycoma+OfjjuVQgWOCy7Nd
jJswPxAroTzVfpgoxXza4ShUY10woZu0/J+HmNmqK7lh4NS75q1tz75in8uTZDkV
be7GK+SEusTrRgcf3tlgPjSTWG3veNzFDF2Vn1GLJXmuZfhdlVQDBNXW4MNREExS
dG57kJjICpT+r8X+si+5j51gRzkSnMYs7VHulpxfcwECAwEAAaNCMEAwDwYDVR0T
AQH/BAUwAwEB/zAdBgNVHQ4EFgQU4JWOpDBmUBuWKvGPZelw87ezhL8wDgYDVR0P
AQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQBRNLMql7itvXSEFQRAnyOjivHz
l5IlWVQjAbOUr6ogZcwvK6YpxNAFW5zQr8F+fdkiypLz1kk5irx9TIpff0BWC9hQ
/odMPO8Gxn8+COlSvc+dLsF2Dax3Hvz0zLeKMo+cYisJOzpdR/eKd0/AmFdkvQoM
AOK9n0yYvVJU2IrSgeJBiiCarpKSeAktEVQ4rvyacQGr+QAPkkjRwm+5LHZKK43W
nNnggRli9N/27qYtc5bgr3AaQEhEXMI4RxPRXCLsod0ehMGWyRRK728a+6PMMJAJ
WHOU0x7LCEMPP/bvpLj3BdvSGqNor4ZtyXEbwREry1uzsgODeRRns5acPwTM6ff+
CmxO2NZ0OktIUSYRmf6H/ZFlZrIhV8uWaIwEJDz71qvj7buhQ+RFDZ9CNL64C0X6
mf0zJGEpddjANHaaVky+F4gYMtEy2K2Lcm4JGTdyIzUoIe+atzCnRp0QeIcuWtF+
s8AjDYCVFNypcMmqbRmNpITSnOoCHSRuVkY3gutVoYyMLbp8Jm9SJnCIlEWTA6Rm
wADOMGZJVn5/XRTRuetVOB3KlQDjs9OO01XN5NzGSZO2KT9ngAUfh9Eqhf1iRWSP
nZlRbQ2NRCuY/oJ5N59mLGxnNJSE7giEKEBRhTQ/XEPIUYAUPD5fca0arKRJwbol
l9Se1Hsq0ZU5f+OZKQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAK7vlRrGVEePJpW1VHMXdlIwDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBhZi1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MTkxOTI4NDNaGA8yMTIxMDUxOTIwMjg0M1owgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBhZi1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAMZiHOQC6x4o
eC7vVOMCGiN5EuLqPYHdceFPm4h5k/ZejXTf7kryk6aoKZKsDIYihkaZwXVS7Y/y
7Ig1F1ABi2jD+CYprj7WxXbhpysmN+CKG7YC3uE4jSvfvUnpzionkQbjJsRJcrPO
cZJM4FVaVp3mlHHtvnM+K3T+ni4a38nAd8xrv1na4+B8ZzZwWZXarfg8lJoGskSn
ou+3rbGQ0r+XlUP03zWujHoNlVK85qUIQvDfTB7n3O4s1XNGvkfv3GNBhYRWJYlB
4p8T+PFN8wG+UOByp1gV7BD64RnpuZ8V3dRAlO6YVAmINyG5UGrPzkIbLtErUNHO
4iSp4UqYvztDqJWWHR/rA84ef+I9RVwwZ8FQbjKq96OTnPrsr63A5mXTC9dXKtbw
XNJPQY//FEdyM3K8sqM0IdCzxCA1MXZ8+QapWVjwyTjUwFvL69HYky9H8eAER59K
5I7u/CWWeCy2R1SYUBINc3xxLr0CGGukcWPEZW2aPo5ibW5kepU1P/pzdMTaTfao
F42jSFXbc7gplLcSqUgWwzBnn35HLTbiZOFBPKf6vRRu8aRX9atgHw/EjCebi2xP
xIYr5Ub8u0QVHIqcnF1/hVzO/Xz0chj3E6VF/yTXnsakm+W1aM2QkZbFGpga+LMy
mFCtdPrELjea2CfxgibaJX1Q4rdEpc8DAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFDSaycEyuspo/NOuzlzblui8KotFMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEAbosemjeTRsL9o4v0KadBUNS3V7gdAH+X4vH2
Ee1Jc91VOGLdd/s1L9UX6bhe37b9WjUD69ur657wDW0RzxMYgQdZ27SUl0tEgGGp
cCmVs1ky3zEN+Hwnhkz+OTmIg1ufq0W2hJgJiluAx2r1ib1GB+YI3Mo3rXSaBYUk
bgQuujYPctf0PA153RkeICE5GI3OaJ7u6j0caYEixBS3PDHt2MJWexITvXGwHWwc
CcrC05RIrTUNOJaetQw8smVKYOfRImEzLLPZ5kf/H3Cbj8BNAFNsa10wgvlPuGOW
XLXqzNXzrG4V3sjQU5YtisDMagwYaN3a6bBf1wFwFIHQoAPIgt8q5zaQ9WI+SBns
Il6rd4zfvjq/BPmt0uI7rVg/cgbaEg/JDL2neuM9CJAzmKxYxLQuHSX2i3Fy4Y1B
cnxnRQETCRZNPGd00ADyxPKVoYBC45/t+yVusArFt+2SVLEGiFBr23eG2CEZu+HS
nDEgIfQ4V3YOTUNa86wvbAss1gbbnT/v1XCnNGClEWCWNCSRjwV2ZmQ/IVTmNHPo
7axTTBBJbKJbKzFndCnuxnDXyytdYRgFU7Ly3sa27WS2KFyFEDebLFRHQEfoYqCu
IupSqBSbXsR3U10OTjc9z6EPo1nuV6bdz+gEDthmxKa1NI+Qb1kvyliXQHL2lfhr
5zT5+Bs=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/zCCA+egAwIBAgIRAOLV6zZcL4IV2xmEneN1GwswDQYJKoZIhvcNAQEMBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyB1cy13ZXN0LTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE5MDg1OFoYDzIxMjEwNTE5MjAwODU4WjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIHVzLXdlc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQC7koAKGXXlLixN
fVjhuqvz0WxDeTQfhthPK60ekRpftkfE5QtnYGzeovaUAiS58MYVzqnnTACDwcJs
IGTFE6Wd7sB6r8eI/3CwI1pyJfxepubiQNVAQG0zJETOVkoYKe/5KnteKtnEER3X
tCBRdV/rfbxEDG9ZAsYfMl6zzhEWKF88G6xhs2+VZpDqwJNNALvQuzmTx8BNbl5W
RUWGq9CQ9GK9GPF570YPCuURW7kl35skofudE9bhURNz51pNoNtk2Z3aEeRx3ouT
ifFJlzh+xGJRHqBG7nt5NhX8xbg+vw4xHCeq1aAe6aVFJ3Uf9E2HzLB4SfIT9bRp
P7c9c0ySGt+3n+KLSHFf/iQ3E4nft75JdPjeSt0dnyChi1sEKDi0tnWGiXaIg+J+
r1ZtcHiyYpCB7l29QYMAdD0TjfDwwPayLmq//c20cPmnSzw271VwqjUT0jYdrNAm
gV+JfW9t4ixtE3xF2jaUh/NzL3bAmN5v8+9k/aqPXlU1BgE3uPwMCjrfn7V0I7I1
WLpHyd9jF3U/Ysci6H6i8YKgaPiOfySimQiDu1idmPld659qerutUSemQWmPD3bE
dcjZolmzS9U0Ujq/jDF1YayN3G3xvry1qWkTci0qMRMu2dZu30Herugh9vsdTYkf
00EqngPbqtIVLDrDjEQLqPcb8QvWFQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBQBqg8Za/L0YMHURGExHfvPyfLbOTAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQEMBQADggIBACAGPMa1QL7P/FIO7jEtMelJ0hQlQepKnGtbKz4r
Xq1bUX1jnLvnAieR9KZmeQVuKi3g3CDU6b0mDgygS+FL1KDDcGRCSPh238Ou8KcG
HIxtt3CMwMHMa9gmdcMlR5fJF9vhR0C56KM2zvyelUY51B/HJqHwGvWuexryXUKa
wq1/iK2/d9mNeOcjDvEIj0RCMI8dFQCJv3PRCTC36XS36Tzr6F47TcTw1c3mgKcs
xpcwt7ezrXMUunzHS4qWAA5OGdzhYlcv+P5GW7iAA7TDNrBF+3W4a/6s9v2nQAnX
UvXd9ul0ob71377UhZbJ6SOMY56+I9cJOOfF5QvaL83Sz29Ij1EKYw/s8TYdVqAq
+dCyQZBkMSnDFLVe3J1KH2SUSfm3O98jdPORQrUlORQVYCHPls19l2F6lCmU7ICK
hRt8EVSpXm4sAIA7zcnR2nU00UH8YmMQLnx5ok9YGhuh3Ehk6QlTQLJux6LYLskd
9YHOLGW/t6knVtV78DgPqDeEx/Wu/5A8R0q7HunpWxr8LCPBK6hksZnOoUhhb8IP
vl46Ve5Tv/FlkyYr1RTVjETmg7lb16a8J0At14iLtpZWmwmuv4agss/1iBVMXfFk
+ZGtx5vytWU5XJmsfKA51KLsMQnhrLxb3X3zC+JRCyJoyc8++F3YEcRi2pkRYE3q
Hing
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRANxgyBbnxgTEOpDul2ZnC0UwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMyBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNjEwMTgxOTA3WhgPMjA2MTA2MTAxOTE5MDda
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtc291dGhlYXN0LTMgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
xnwSDAChrMkfk5TA4Dk8hKzStDlSlONzmd3fTG0Wqr5+x3EmFT6Ksiu/WIwEl9J2
K98UI7vYyuZfCxUKb1iMPeBdVGqk0zb92GpURd+Iz/+K1ps9ZLeGBkzR8mBmAi1S
OfpwKiTBzIv6E8twhEn4IUpHsdcuX/2Y78uESpJyM8O5CpkG0JaV9FNEbDkJeBUQ
Ao2qqNcH4R0Qcr5pyeqA9Zto1RswgL06BQMI9dTpfwSP5VvkvcNUaLl7Zv5WzLQE
JzORWePvdPzzvWEkY/3FPjxBypuYwssKaERW0fkPDmPtykktP9W/oJolKUFI6pXp
y+Y6p6/AVdnQD2zZjW5FhQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBT+jEKs96LC+/X4BZkUYUkzPfXdqTAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAIGQqgqcQ6XSGkmNebzR6DhadTbfDmbYeN5N0Vuzv+Tdmufb
tMGjdjnYMg4B+IVnTKQb+Ox3pL9gbX6KglGK8HupobmIRtwKVth+gYYz3m0SL/Nk
haWPYzOm0x3tJm8jSdufJcEob4/ATce9JwseLl76pSWdl5A4lLjnhPPKudUDfH+1
BLNUi3lxpp6GkC8aWUPtupnhZuXddolTLOuA3GwTZySI44NfaFRm+o83N1jp+EwD
6e94M4cTRzjUv6J3MZmSbdtQP/Tk1uz2K4bQZGP0PZC3bVpqiesdE/xr+wbu8uHr
cM1JXH0AmXf1yIkTgyWzmvt0k1/vgcw5ixAqvvE=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEATCCAumgAwIBAgIRAMhw98EQU18mIji+unM2YH8wDQYJKoZIhvcNAQELBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBhcC1zb3V0aC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMjA2MDYyMTQyMjJaGA8yMDYyMDYwNjIyNDIyMlowgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBhcC1zb3V0aC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAIeeRoLfTm+7
vqm7ZlFSx+1/CGYHyYrOOryM4/Z3dqYVHFMgWTR7V3ziO8RZ6yUanrRcWVX3PZbF
AfX0KFE8OgLsXEZIX8odSrq86+/Th5eZOchB2fDBsUB7GuN2rvFBbM8lTI9ivVOU
lbuTnYyb55nOXN7TpmH2bK+z5c1y9RVC5iQsNAl6IJNvSN8VCqXh31eK5MlKB4DT
+Y3OivCrSGsjM+UR59uZmwuFB1h+icE+U0p9Ct3Mjq3MzSX5tQb6ElTNGlfmyGpW
Kh7GQ5XU1KaKNZXoJ37H53woNSlq56bpVrKI4uv7ATpdpFubOnSLtpsKlpLdR3sy
Ws245200pC8CAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUp0ki
6+eWvsnBjQhMxwMW5pwn7DgwDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBCwUA
A4IBAQB2V8lv0aqbYQpj/bmVv/83QfE4vOxKCJAHv7DQ35cJsTyBdF+8pBczzi3t
3VNL5IUgW6WkyuUOWnE0eqAFOUVj0yTS1jSAtfl3vOOzGJZmWBbqm9BKEdu1D8O6
sB8bnomwiab2tNDHPmUslpdDqdabbkWwNWzLJ97oGFZ7KNODMEPXWKWNxg33iHfS
/nlmnrTVI3XgaNK9qLZiUrxu9Yz5gxi/1K+sG9/Dajd32ZxjRwDipOLiZbiXQrsd
qzIMY4GcWf3g1gHL5mCTfk7dG22h/rhPyGV0svaDnsb+hOt6sv1McMN6Y3Ou0mtM
/UaAXojREmJmTSCNvs2aBny3/2sy
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAMnRxsKLYscJV8Qv5pWbL7swCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyBzYS1lYXN0LTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTE5MTgxNjAxWhgPMjEyMTA1MTkxOTE2MDFaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgc2EtZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEjFOCZgTNVKxLKhUxffiDEvTLFhrmIqdO
dKqVdgDoELEzIHWDdC+19aDPitbCYtBVHl65ITu/9pn6mMUl5hhUNtfZuc6A+Iw1
sBe0v0qI3y9Q9HdQYrGgeHDh8M5P7E2ho0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBS5L7/8M0TzoBZk39Ps7BkfTB4yJTAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIwI43O0NtWKTgnVv9z0LO5UMZYgSve7GvGTwqktZYCMObE
rUI4QerXM9D6JwLy09mqAjEAypfkdLyVWtaElVDUyHFkihAS1I1oUxaaDrynLNQK
Ou/Ay+ns+J+GyvyDUjBpVVW1
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/jCCA+agAwIBAgIQR71Z8lTO5Sj+as2jB7IWXzANBgkqhkiG9w0BAQwFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIHVzLXdlc3QtMiBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTI0MjIwMzIwWhgPMjEyMTA1MjQyMzAzMjBaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgdXMtd2VzdC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAM977bHIs1WJijrS
XQMfUOhmlJjr2v0K0UjPl52sE1TJ76H8umo1yR4T7Whkd9IwBHNGKXCJtJmMr9zp
fB38eLTu+5ydUAXdFuZpRMKBWwPVe37AdJRKqn5beS8HQjd3JXAgGKUNNuE92iqF
qi2fIqFMpnJXWo0FIW6s2Dl2zkORd7tH0DygcRi7lgVxCsw1BJQhFJon3y+IV8/F
bnbUXSNSDUnDW2EhvWSD8L+t4eiXYsozhDAzhBvojpxhPH9OB7vqFYw5qxFx+G0t
lSLX5iWi1jzzc3XyGnB6WInZDVbvnvJ4BGZ+dTRpOCvsoMIn9bz4EQTvu243c7aU
HbS/kvnCASNt+zk7C6lbmaq0AGNztwNj85Opn2enFciWZVnnJ/4OeefUWQxD0EPp
SjEd9Cn2IHzkBZrHCg+lWZJQBKbUVS0lLIMSsLQQ6WvR38jY7D2nxM1A93xWxwpt
ZtQnYRCVXH6zt2OwDAFePInWwxUjR5t/wu3XxPgpSfrmTi3WYtr1wFypAJ811e/P
yBtswWUQ6BNJQvy+KnOEeGfOwmtdDFYR+GOCfvCihzrKJrxOtHIieehR5Iw3cbXG
sm4pDzfMUVvDDz6C2M6PRlJhhClbatHCjik9hxFYEsAlqtVVK9pxaz9i8hOqSFQq
kJSQsgWw+oM/B2CyjcSqkSQEu8RLAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8w
HQYDVR0OBBYEFPmrdxpRRgu3IcaB5BTqlprcKdTsMA4GA1UdDwEB/wQEAwIBhjAN
BgkqhkiG9w0BAQwFAAOCAgEAVdlxWjPvVKky3kn8ZizeM4D+EsLw9dWLau2UD/ls
zwDCFoT6euagVeCknrn+YEl7g20CRYT9iaonGoMUPuMR/cdtPL1W/Rf40PSrGf9q
QuxavWiHLEXOQTCtCaVZMokkvjuuLNDXyZnstgECuiZECTwhexUF4oiuhyGk9o01
QMaiz4HX4lgk0ozALUvEzaNd9gWEwD2qe+rq9cQMTVq3IArUkvTIftZUaVUMzr0O
ed1+zAsNa9nJhURJ/6anJPJjbQgb5qA1asFcp9UaMT1ku36U3gnR1T/BdgG2jX3X
Um0UcaGNVPrH1ukInWW743pxWQb7/2sumEEMVh+jWbB18SAyLI4WIh4lkurdifzS
IuTFp8TEx+MouISFhz/vJDWZ84tqoLVjkEcP6oDypq9lFoEzHDJv3V1CYcIgOusT
k1jm9P7BXdTG7TYzUaTb9USb6bkqkD9EwJAOSs7DI94aE6rsSws2yAHavjAMfuMZ
sDAZvkqS2Qg2Z2+CI6wUZn7mzkJXbZoqRjDvChDXEB1mIhzVXhiNW/CR5WKVDvlj
9v1sdGByh2pbxcLQtVaq/5coM4ANgphoNz3pOYUPWHS+JUrIivBZ+JobjXcxr3SN
9iDzcu5/FVVNbq7+KN/nvPMngT+gduEN5m+EBjm8GukJymFG0m6BENRA0QSDqZ7k
zDY=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRAK5EYG3iHserxMqgg+0EFjgwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMyBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTI0MjAyMzE2WhgPMjA2MTA1MjQyMTIzMTZa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTMgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
s1L6TtB84LGraLHVC+rGPhLBW2P0oN/91Rq3AnYwqDOuTom7agANwEjvLq7dSRG/
sIfZsSV/ABTgArZ5sCmLjHFZAo8Kd45yA9byx20RcYtAG8IZl+q1Cri+s0XefzyO
U6mlfXZkVe6lzjlfXBkrlE/+5ifVbJK4dqOS1t9cWIpgKqv5fbE6Qbq4LVT+5/WM
Vd2BOljuBMGMzdZubqFKFq4mzTuIYfnBm7SmHlZfTdfBYPP1ScNuhpjuzw4n3NCR
EdU6dQv04Q6th4r7eiOCwbWI9LkmVbvBe3ylhH63lApC7MiiPYLlB13xBubVHVhV
q1NHoNTi+zA3MN9HWicRxQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBSuxoqm0/wjNiZLvqv+JlQwsDvTPDAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAFfTK/j5kv90uIbM8VaFdVbr/6weKTwehafT0pAk1bfLVX+7
uf8oHgYiyKTTl0DFQicXejghXTeyzwoEkWSR8c6XkhD5vYG3oESqmt/RGvvoxz11
rHHy7yHYu7RIUc3VQG60c4qxXv/1mWySGwVwJrnuyNT9KZXPevu3jVaWOVHEILaK
HvzQ2YEcWBPmde/zEseO2QeeGF8FL45Q1d66wqIP4nNUd2pCjeTS5SpB0MMx7yi9
ki1OH1pv8tOuIdimtZ7wkdB8+JSZoaJ81b8sRrydRwJyvB88rftuI3YB4WwGuONT
ZezUPsmaoK69B0RChB0ofDpAaviF9V3xOWvVZfo=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGDzCCA/egAwIBAgIRAI0sMNG2XhaBMRN3zD7ZyoEwDQYJKoZIhvcNAQEMBQAw
gZ8xCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE4MDYGA1UEAwwv
QW1hem9uIFJEUyBQcmV2aWV3IHVzLWVhc3QtMiBSb290IENBIFJTQTQwOTYgRzEx
EDAOBgNVBAcMB1NlYXR0bGUwIBcNMjEwNTE4MjA1NzUwWhgPMjEyMTA1MTgyMTU3
NTBaMIGfMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNl
cywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExODA2BgNV
BAMML0FtYXpvbiBSRFMgUHJldmlldyB1cy1lYXN0LTIgUm9vdCBDQSBSU0E0MDk2
IEcxMRAwDgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIIC
CgKCAgEAh/otSiCu4Uw3hu7OJm0PKgLsLRqBmUS6jihcrkxfN2SHmp2zuRflkweU
BhMkebzL+xnNvC8okzbgPWtUxSmDnIRhE8J7bvSKFlqs/tmEdiI/LMqe/YIKcdsI
20UYmvyLIjtDaJIh598SHHlF9P8DB5jD8snJfhxWY+9AZRN+YVTltgQAAgayxkWp
M1BbvxpOnz4CC00rE0eqkguXIUSuobb1vKqdKIenlYBNxm2AmtgvQfpsBIQ0SB+8
8Zip8Ef5rtjSw5J3s2Rq0aYvZPfCVIsKYepIboVwXtD7E9J31UkB5onLBQlaHaA6
XlH4srsMmrew5d2XejQGy/lGZ1nVWNsKO0x/Az2QzY5Kjd6AlXZ8kq6H68hscA5i
OMbNlXzeEQsZH0YkId3+UsEns35AAjZv4qfFoLOu8vDotWhgVNT5DfdbIWZW3ZL8
qbmra3JnCHuaTwXMnc25QeKgVq7/rG00YB69tCIDwcf1P+tFJWxvaGtV0g2NthtB
a+Xo09eC0L53gfZZ3hZw1pa3SIF5dIZ6RFRUQ+lFOux3Q/I3u+rYstYw7Zxc4Zeo
Y8JiedpQXEAnbw2ECHix/L6mVWgiWCiDzBnNLLdbmXjJRnafNSndSfFtHCnY1SiP
aCrNpzwZIJejoV1zDlWAMO+gyS28EqzuIq3WJK/TFE7acHkdKIcCAwEAAaNCMEAw
DwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUrmV1YASnuudfmqAZP4sKGTvScaEw
DgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQBGpEKeQoPvE85tN/25
qHFkys9oHDl93DZ62EnOqAUKLd6v0JpCyEiop4nlrJe+4KrBYVBPyKOJDcIqE2Sp
3cvgJXLhY4i46VM3Qxe8yuYF1ElqBpg3jJVj/sCQnYz9dwoAMWIJFaDWOvmU2E7M
MRaKx+sPXFkIjiDA6Bv0m+VHef7aedSYIY7IDltEQHuXoqNacGrYo3I50R+fZs88
/mB3e/V7967e99D6565yf9Lcjw4oQf2Hy7kl/6P9AuMz0LODnGITwh2TKk/Zo3RU
Vgq25RDrT4xJK6nFHyjUF6+4cOBxVpimmFw/VP1zaXT8DN5r4HyJ9p4YuSK8ha5N
2pJc/exvU8Nv2+vS/efcDZWyuEdZ7eh1IJWQZlOZKIAONfRDRTpeQHJ3zzv3QVYy
t78pYp/eWBHyVIfEE8p2lFKD4279WYe+Uvdb8c4Jm4TJwqkSJV8ifID7Ub80Lsir
lPAU3OCVTBeVRFPXT2zpC4PB4W6KBSuj6OOcEu2y/HgWcoi7Cnjvp0vFTUhDFdus
Wz3ucmJjfVsrkEO6avDKu4SwdbVHsk30TVAwPd6srIdi9U6MOeOQSOSE4EsrrS7l
SVmu2QIDUVFpm8QAHYplkyWIyGkupyl3ashH9mokQhixIU/Pzir0byePxHLHrwLu
1axqeKpI0F5SBUPsaVNYY2uNFg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECDCCAvCgAwIBAgIQCREfzzVyDTMcNME+gWnTCTANBgkqhkiG9w0BAQsFADCB
nDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTUwMwYDVQQDDCxB
bWF6b24gUkRTIGFwLXNvdXRoZWFzdC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4G
A1UEBwwHU2VhdHRsZTAgFw0yMTA1MjQyMDQyMzNaGA8yMDYxMDUyNDIxNDIzM1ow
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMiBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDL
1MT6br3L/4Pq87DPXtcjlXN3cnbNk2YqRAZHJayStTz8VtsFcGPJOpk14geRVeVk
e9uKFHRbcyr/RM4owrJTj5X4qcEuATYZbo6ou/rW2kYzuWFZpFp7lqm0vasV4Z9F
fChlhwkNks0UbM3G+psCSMNSoF19ERunj7w2c4E62LwujkeYLvKGNepjnaH10TJL
2krpERd+ZQ4jIpObtRcMH++bTrvklc+ei8W9lqrVOJL+89v2piN3Ecdd389uphst
qQdb1BBVXbhUrtuGHgVf7zKqN1SkCoktoWxVuOprVWhSvr7akaWeq0UmlvbEsujU
vADqxGMcJFyCzxx3CkJjAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0O
BBYEFFk8UJmlhoxFT3PP12PvhvazHjT4MA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG
9w0BAQsFAAOCAQEAfFtr2lGoWVXmWAsIo2NYre7kzL8Xb9Tx7desKxCCz5HOOvIr
8JMB1YK6A7IOvQsLJQ/f1UnKRh3X3mJZjKIywfrMSh0FiDf+rjcEzXxw2dGtUem4
A+WMvIA3jwxnJ90OQj5rQ8bg3iPtE6eojzo9vWQGw/Vu48Dtw1DJo9210Lq/6hze
hPhNkFh8fMXNT7Q1Wz/TJqJElyAQGNOXhyGpHKeb0jHMMhsy5UNoW5hLeMS5ffao
TBFWEJ1gVfxIU9QRxSh+62m46JIg+dwDlWv8Aww14KgepspRbMqDuaM2cinoejv6
t3dyOyHHrsOyv3ffZUKtQhQbQr+sUcL89lARsg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/zCCAuegAwIBAgIRAIJLTMpzGNxqHZ4t+c1MlCIwDQYJKoZIhvcNAQELBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBhcC1lYXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNTIxMzAzM1oYDzIwNjEwNTI1MjIzMDMzWjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGFwLWVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDtdHut0ZhJ9Nn2
MpVafFcwHdoEzx06okmmhjJsNy4l9QYVeh0UUoek0SufRNMRF4d5ibzpgZol0Y92
/qKWNe0jNxhEj6sXyHsHPeYtNBPuDMzThfbvsLK8z7pBP7vVyGPGuppqW/6m4ZBB
lcc9fsf7xpZ689iSgoyjiT6J5wlVgmCx8hFYc/uvcRtfd8jAHvheug7QJ3zZmIye
V4htOW+fRVWnBjf40Q+7uTv790UAqs0Zboj4Yil+hER0ibG62y1g71XcCyvcVpto
2/XW7Y9NCgMNqQ7fGN3wR1gjtSYPd7DO32LTzYhutyvfbpAZjsAHnoObmoljcgXI
QjfBcCFpAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFJI3aWLg
CS5xqU5WYVaeT5s8lpO0MA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0BAQsFAAOC
AQEAUwATpJOcGVOs3hZAgJwznWOoTzOVJKfrqBum7lvkVH1vBwxBl9CahaKj3ZOt
YYp2qJzhDUWludL164DL4ZjS6eRedLRviyy5cRy0581l1MxPWTThs27z+lCC14RL
PJZNVYYdl7Jy9Q5NsQ0RBINUKYlRY6OqGDySWyuMPgno2GPbE8aynMdKP+f6G/uE
YHOf08gFDqTsbyfa70ztgVEJaRooVf5JJq4UQtpDvVswW2reT96qi6tXPKHN5qp3
3wI0I1Mp4ePmiBKku2dwYzPfrJK/pQlvu0Gu5lKOQ65QdotwLAAoaFqrf9za1yYs
INUkHLWIxDds+4OHNYcerGp5Dw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCTCCA/GgAwIBAgIRAIO6ldra1KZvNWJ0TA1ihXEwDQYJKoZIhvcNAQEMBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTIxMjE0NTA1WhgPMjEyMTA1MjEyMjQ1MDVa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtc291dGhlYXN0LTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEA
sDN52Si9pFSyZ1ruh3xAN0nVqEs960o2IK5CPu/ZfshFmzAwnx/MM8EHt/jMeZtj
SM58LADAsNDL01ELpFZATjgZQ6xNAyXRXE7RiTRUvNkK7O3o2qAGbLnJq/UqF7Sw
LRnB8V6hYOv+2EjVnohtGCn9SUFGZtYDjWXsLd4ML4Zpxv0a5LK7oEC7AHzbUR7R
jsjkrXqSv7GE7bvhSOhMkmgxgj1F3J0b0jdQdtyyj109aO0ATUmIvf+Bzadg5AI2
A9UA+TUcGeebhpHu8AP1Hf56XIlzPpaQv3ZJ4vzoLaVNUC7XKzAl1dlvCl7Klg/C
84qmbD/tjZ6GHtzpLKgg7kQEV7mRoXq8X4wDX2AFPPQl2fv+Kbe+JODqm5ZjGegm
uskABBi8IFv1hYx9jEulZPxC6uD/09W2+niFm3pirnlWS83BwVDTUBzF+CooUIMT
jhWkIIZGDDgMJTzouBHfoSJtS1KpUZi99m2WyVs21MNKHeWAbs+zmI6TO5iiMC+T
uB8spaOiHFO1573Fmeer4sy3YA6qVoqVl6jjTQqOdy3frAMbCkwH22/crV8YA+08
hLeHXrMK+6XUvU+EtHAM3VzcrLbuYJUI2XJbzTj5g0Eb8I8JWsHvWHR5K7Z7gceR
78AzxQmoGEfV6KABNWKsgoCQnfb1BidDJIe3BsI0A6UCAwEAAaNCMEAwDwYDVR0T
AQH/BAUwAwEB/zAdBgNVHQ4EFgQUABp0MlB14MSHgAcuNSOhs3MOlUcwDgYDVR0P
AQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQCv4CIOBSQi/QR9NxdRgVAG/pAh
tFJhV7OWb/wqwsNKFDtg6tTxwaahdCfWpGWId15OUe7G9LoPiKiwM9C92n0ZeHRz
4ewbrQVo7Eu1JI1wf0rnZJISL72hVYKmlvaWaacHhWxvsbKLrB7vt6Cknxa+S993
Kf8i2Psw8j5886gaxhiUtzMTBwoDWak8ZaK7m3Y6C6hXQk08+3pnIornVSFJ9dlS
PAqt5UPwWmrEfF+0uIDORlT+cvrAwgSp7nUF1q8iasledycZ/BxFgQqzNwnkBDwQ
Z/aM52ArGsTzfMhkZRz9HIEhz1/0mJw8gZtDVQroD8778h8zsx2SrIz7eWQ6uWsD
QEeSWXpcheiUtEfzkDImjr2DLbwbA23c9LoexUD10nwohhoiQQg77LmvBVxeu7WU
E63JqaYUlOLOzEmNJp85zekIgR8UTkO7Gc+5BD7P4noYscI7pPOL5rP7YLg15ZFi
ega+G53NTckRXz4metsd8XFWloDjZJJq4FfD60VuxgXzoMNT9wpFTNSH42PR2s9L
I1vcl3w8yNccs9se2utM2nLsItZ3J0m/+QSRiw9hbrTYTcM9sXki0DtH2kyIOwYf
lOrGJDiYOIrXSQK36H0gQ+8omlrUTvUj4msvkXuQjlfgx6sgp2duOAfnGxE7uHnc
UhnJzzoe6M+LfGHkVQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICuDCCAj2gAwIBAgIQSAG6j2WHtWUUuLGJTPb1nTAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLW5vcnRoZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMDE2MzgyNloYDzIxMjEwNTIwMTczODI2WjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLW5vcnRoZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAE2eqwU4FOzW8RV1W381Bd
olhDOrqoMqzWli21oDUt7y8OnXM/lmAuOS6sr8Nt61BLVbONdbr+jgCYw75KabrK
ZGg3siqvMOgabIKkKuXO14wtrGyGDt7dnKXg5ERGYOZlo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBS1Acp2WYxOcblv5ikZ3ZIbRCCW+zAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaQAwZgIxAJL84J08PBprxmsAKPTotBuVI3MyW1r8
xQ0i8lgCQUf8GcmYjQ0jI4oZyv+TuYJAcwIxAP9Xpzq0Docxb+4N1qVhpiOfWt1O
FnemFiy9m1l+wv6p3riQMPV7mBVpklmijkIv3Q==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRALZLcqCVIJ25maDPE3sbPCIwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTIxMjEzOTM5WhgPMjA2MTA1MjEyMjM5Mzla
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtc291dGhlYXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
ypKc+6FfGx6Gl6fQ78WYS29QoKgQiur58oxR3zltWeg5fqh9Z85K5S3UbRSTqWWu
Xcfnkz0/FS07qHX+nWAGU27JiQb4YYqhjZNOAq8q0+ptFHJ6V7lyOqXBq5xOzO8f
+0DlbJSsy7GEtJp7d7QCM3M5KVY9dENVZUKeJwa8PC5StvwPx4jcLeZRJC2rAVDG
SW7NAInbATvr9ssSh03JqjXb+HDyywiqoQ7EVLtmtXWimX+0b3/2vhqcH5jgcKC9
IGFydrjPbv4kwMrKnm6XlPZ9L0/3FMzanXPGd64LQVy51SI4d5Xymn0Mw2kMX8s6
Nf05OsWcDzJ1n6/Q1qHSxQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBRmaIc8eNwGP7i6P7AJrNQuK6OpFzAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAIBeHfGwz3S2zwIUIpqEEI5/sMySDeS+3nJR+woWAHeO0C8i
BJdDh+kzzkP0JkWpr/4NWz84/IdYo1lqASd1Kopz9aT1+iROXaWr43CtbzjXb7/X
Zv7eZZFC8/lS5SROq42pPWl4ekbR0w8XGQElmHYcWS41LBfKeHCUwv83ATF0XQ6I
4t+9YSqZHzj4vvedrvcRInzmwWJaal9s7Z6GuwTGmnMsN3LkhZ+/GD6oW3pU/Pyh
EtWqffjsLhfcdCs3gG8x9BbkcJPH5aPAVkPn4wc8wuXg6xxb9YGsQuY930GWTYRf
schbgjsuqznW4HHakq4WNhs1UdTSTKkRdZz7FUQ=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEDzCCAvegAwIBAgIRAM2zAbhyckaqRim63b+Tib8wDQYJKoZIhvcNAQELBQAw
gZ8xCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE4MDYGA1UEAwwv
QW1hem9uIFJEUyBQcmV2aWV3IHVzLWVhc3QtMiBSb290IENBIFJTQTIwNDggRzEx
EDAOBgNVBAcMB1NlYXR0bGUwIBcNMjEwNTE4MjA0OTQ1WhgPMjA2MTA1MTgyMTQ5
NDVaMIGfMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNl
cywgSW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExODA2BgNV
BAMML0FtYXpvbiBSRFMgUHJldmlldyB1cy1lYXN0LTIgUm9vdCBDQSBSU0EyMDQ4
IEcxMRAwDgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIB
CgKCAQEA1ybjQMH1MkbvfKsWJaCTXeCSN1SG5UYid+Twe+TjuSqaXWonyp4WRR5z
tlkqq+L2MWUeQQAX3S17ivo/t84mpZ3Rla0cx39SJtP3BiA2BwfUKRjhPwOjmk7j
3zrcJjV5k1vSeLNOfFFSlwyDiVyLAE61lO6onBx+cRjelu0egMGq6WyFVidTdCmT
Q9Zw3W6LTrnPvPmEyjHy2yCHzH3E50KSd/5k4MliV4QTujnxYexI2eR8F8YQC4m3
DYjXt/MicbqA366SOoJA50JbgpuVv62+LSBu56FpzY12wubmDZsdn4lsfYKiWxUy
uc83a2fRXsJZ1d3whxrl20VFtLFHFQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBRC0ytKmDYbfz0Bz0Psd4lRQV3aNTAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQELBQADggEBAGv8qZu4uaeoF6zsbumauz6ea6tdcWt+hGFuwGrb
tRbI85ucAmVSX06x59DJClsb4MPhL1XmqO3RxVMIVVfRwRHWOsZQPnXm8OYQ2sny
rYuFln1COOz1U/KflZjgJmxbn8x4lYiTPZRLarG0V/OsCmnLkQLPtEl/spMu8Un7
r3K8SkbWN80gg17Q8EV5mnFwycUx9xsTAaFItuG0en9bGsMgMmy+ZsDmTRbL+lcX
Fq8r4LT4QjrFz0shrzCwuuM4GmcYtBSxlacl+HxYEtAs5k10tmzRf6OYlY33tGf6
1tkYvKryxDPF/EDgGp/LiBwx6ixYMBfISoYASt4V/ylAlHA=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtTCCAjqgAwIBAgIRAK9BSZU6nIe6jqfODmuVctYwCgYIKoZIzj0EAwMwgZkx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEyMDAGA1UEAwwpQW1h
em9uIFJEUyBjYS1jZW50cmFsLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTIxMjIxMzA5WhgPMjEyMTA1MjEyMzEzMDlaMIGZMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMjAwBgNVBAMMKUFtYXpv
biBSRFMgY2EtY2VudHJhbC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEUkEERcgxneT5H+P+fERcbGmf
bVx+M7rNWtgWUr6w+OBENebQA9ozTkeSg4c4M+qdYSObFqjxITdYxT1z/nHz1gyx
OKAhLjWu+nkbRefqy3RwXaWT680uUaAP6ccnkZOMo0IwQDAPBgNVHRMBAf8EBTAD
AQH/MB0GA1UdDgQWBBSN6fxlg0s5Wny08uRBYZcQ3TUoyzAOBgNVHQ8BAf8EBAMC
AYYwCgYIKoZIzj0EAwMDaQAwZgIxAORaz+MBVoFBTmZ93j2G2vYTwA6T5hWzBWrx
CrI54pKn5g6At56DBrkjrwZF5T1enAIxAJe/LZ9xpDkAdxDgGJFN8gZYLRWc0NRy
Rb4hihy5vj9L+w9uKc9VfEBIFuhT7Z3ljg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQB/57HSuaqUkLaasdjxUdPjANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGFwLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE3NDAzNFoYDzIwNjEwNTE5MTg0MDM0WjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGFwLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAtbkaoVsUS76o
TgLFmcnaB8cswBk1M3Bf4IVRcwWT3a1HeJSnaJUqWHCJ+u3ip/zGVOYl0gN1MgBb
MuQRIJiB95zGVcIa6HZtx00VezDTr3jgGWRHmRjNVCCHGmxOZWvJjsIE1xavT/1j
QYV/ph4EZEIZ/qPq7e3rHohJaHDe23Z7QM9kbyqp2hANG2JtU/iUhCxqgqUHNozV
Zd0l5K6KnltZQoBhhekKgyiHqdTrH8fWajYl5seD71bs0Axowb+Oh0rwmrws3Db2
Dh+oc2PwREnjHeca9/1C6J2vhY+V0LGaJmnnIuOANrslx2+bgMlyhf9j0Bv8AwSi
dSWsobOhNQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBQb7vJT
VciLN72yJGhaRKLn6Krn2TAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAAxEj8N9GslReAQnNOBpGl8SLgCMTejQ6AW/bapQvzxrZrfVOZOYwp/5oV0f
9S1jcGysDM+DrmfUJNzWxq2Y586R94WtpH4UpJDGqZp+FuOVJL313te4609kopzO
lDdmd+8z61+0Au93wB1rMiEfnIMkOEyt7D2eTFJfJRKNmnPrd8RjimRDlFgcLWJA
3E8wca67Lz/G0eAeLhRHIXv429y8RRXDtKNNz0wA2RwURWIxyPjn1fHjA9SPDkeW
E1Bq7gZj+tBnrqz+ra3yjZ2blss6Ds3/uRY6NYqseFTZWmQWT7FolZEnT9vMUitW
I0VynUbShVpGf6946e0vgaaKw20=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/jCCAuagAwIBAgIQGyUVTaVjYJvWhroVEiHPpDANBgkqhkiG9w0BAQsFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIHVzLXdlc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTE5MTkwNDA2WhgPMjA2MTA1MTkyMDA0MDZaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgdXMtd2VzdC0xIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANhyXpJ0t4nigRDZ
EwNtFOem1rM1k8k5XmziHKDvDk831p7QsX9ZOxl/BT59Pu/P+6W6SvasIyKls1sW
FJIjFF+6xRQcpoE5L5evMgN/JXahpKGeQJPOX9UEXVW5B8yi+/dyUitFT7YK5LZA
MqWBN/LtHVPa8UmE88RCDLiKkqiv229tmwZtWT7nlMTTCqiAHMFcryZHx0pf9VPh
x/iPV8p2gBJnuPwcz7z1kRKNmJ8/cWaY+9w4q7AYlAMaq/rzEqDaN2XXevdpsYAK
TMMj2kji4x1oZO50+VPNfBl5ZgJc92qz1ocF95SAwMfOUsP8AIRZkf0CILJYlgzk
/6u6qZECAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUm5jfcS9o
+LwL517HpB6hG+PmpBswDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBCwUAA4IB
AQAcQ6lsqxi63MtpGk9XK8mCxGRLCad51+MF6gcNz6i6PAqhPOoKCoFqdj4cEQTF
F8dCfa3pvfJhxV6RIh+t5FCk/y6bWT8Ls/fYKVo6FhHj57bcemWsw/Z0XnROdVfK
Yqbc7zvjCPmwPHEqYBhjU34NcY4UF9yPmlLOL8uO1JKXa3CAR0htIoW4Pbmo6sA4
6P0co/clW+3zzsQ92yUCjYmRNeSbdXbPfz3K/RtFfZ8jMtriRGuO7KNxp8MqrUho
HK8O0mlSUxGXBZMNicfo7qY8FD21GIPH9w5fp5oiAl7lqFzt3E3sCLD3IiVJmxbf
fUwpGd1XZBBSdIxysRLM6j48
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrTCCAjOgAwIBAgIQU+PAILXGkpoTcpF200VD/jAKBggqhkjOPQQDAzCBljEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMS8wLQYDVQQDDCZBbWF6
b24gUkRTIGFwLWVhc3QtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTAgFw0yMTA1MjUyMTQ1MTFaGA8yMTIxMDUyNTIyNDUxMVowgZYxCzAJBgNV
BAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYD
VQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1hem9uIFJE
UyBhcC1lYXN0LTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1NlYXR0bGUw
djAQBgcqhkjOPQIBBgUrgQQAIgNiAAT3tFKE8Kw1sGQAvNLlLhd8OcGhlc7MiW/s
NXm3pOiCT4vZpawKvHBzD76Kcv+ZZzHRxQEmG1/muDzZGlKR32h8AAj+NNO2Wy3d
CKTtYMiVF6Z2zjtuSkZQdjuQbe4eQ7qjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYD
VR0OBBYEFAiSQOp16Vv0Ohpvqcbd2j5RmhYNMA4GA1UdDwEB/wQEAwIBhjAKBggq
hkjOPQQDAwNoADBlAjBVsi+5Ape0kOhMt/WFkANkslD4qXA5uqhrfAtH29Xzz2NV
tR7akiA771OaIGB/6xsCMQCZt2egCtbX7J0WkuZ2KivTh66jecJr5DHvAP4X2xtS
F/5pS+AUhcKTEGjI9jDH3ew=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICuDCCAj2gAwIBAgIQT5mGlavQzFHsB7hV6Mmy6TAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNDIwNTAxNVoYDzIxMjEwNTI0MjE1MDE1WjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEcm4BBBjYK7clwm0HJRWS
flt3iYwoJbIXiXn9c1y3E+Vb7bmuyKhS4eO8mwO4GefUcXObRfoHY2TZLhMJLVBQ
7MN2xDc0RtZNj07BbGD3VAIFRTDX0mH9UNYd0JQM3t/Oo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBRrd5ITedfAwrGo4FA9UaDaGFK3rjAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaQAwZgIxAPBNqmVv1IIA3EZyQ6XuVf4gj79/DMO8
bkicNS1EcBpUqbSuU4Zwt2BYc8c/t7KVOQIxAOHoWkoKZPiKyCxfMtJpCZySUG+n
sXgB/LOyWE5BJcXUfm+T1ckeNoWeUUMOLmnJjg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRAJcDeinvdNrDQBeJ8+t38WQwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtNCBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjIwNTI1MTY0OTE2WhgPMjA2MjA1MjUxNzQ5MTZa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtc291dGhlYXN0LTQgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
k8DBNkr9tMoIM0NHoFiO7cQfSX0cOMhEuk/CHt0fFx95IBytx7GHCnNzpM27O5z6
x6iRhfNnx+B6CrGyCzOjxvPizneY+h+9zfvNz9jj7L1I2uYMuiNyOKR6FkHR46CT
1CiArfVLLPaTqgD/rQjS0GL2sLHS/0dmYipzynnZcs613XT0rAWdYDYgxDq7r/Yi
Xge5AkWQFkMUq3nOYDLCyGGfQqWKkwv6lZUHLCDKf+Y0Uvsrj8YGCI1O8mF0qPCQ
lmlfaDvbuBu1AV+aabmkvyFj3b8KRIlNLEtQ4N8KGYR2Jdb82S4YUGIOAt4wuuFt
1B7AUDLk3V/u+HTWiwfoLQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBSNpcjz6ArWBtAA+Gz6kyyZxrrgdDAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAGJEd7UgOzHYIcQRSF7nSYyjLROyalaIV9AX4WXW/Cqlul1c
MblP5etDZm7A/thliZIWAuyqv2bNicmS3xKvNy6/QYi1YgxZyy/qwJ3NdFl067W0
t8nGo29B+EVK94IPjzFHWShuoktIgp+dmpijB7wkTIk8SmIoe9yuY4+hzgqk+bo4
ms2SOXSN1DoQ75Xv+YmztbnZM8MuWhL1T7hA4AMorzTQLJ9Pof8SpSdMHeDsHp0R
01jogNFkwy25nw7cL62nufSuH2fPYGWXyNDg+y42wKsKWYXLRgUQuDVEJ2OmTFMB
T0Vf7VuNijfIA9hkN2d3K53m/9z5WjGPSdOjGhg=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/jCCAuagAwIBAgIQRiwspKyrO0xoxDgSkqLZczANBgkqhkiG9w0BAQsFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIHVzLXdlc3QtMiBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTI0MjE1OTAwWhgPMjA2MTA1MjQyMjU5MDBaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgdXMtd2VzdC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAL53Jk3GsKiu+4bx
jDfsevWbwPCNJ3H08Zp7GWhvI3Tgi39opfHYv2ku2BKFjK8N2L6RvNPSR8yplv5j
Y0tK0U+XVNl8o0ibhqRDhbTuh6KL8CFINWYzAajuxFS+CF0U6c1Q3tXLBdALxA7l
FlXJ71QrP06W31kRe7kvgrvO7qWU3/OzUf9qYw4LSiR1/VkvvRCTqcVNw09clw/M
Jbw6FSgweN65M9j7zPbjGAXSHkXyxH1Erin2fa+B9PE4ZDgX9cp2C1DHewYJQL/g
SepwwcudVNRN1ibKH7kpMrgPnaNIVNx5sXVsTjk6q2ZqYw3SVHegltJpLy/cZReP
mlivF2kCAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUmTcQd6o1
CuS65MjBrMwQ9JJjmBwwDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBCwUAA4IB
AQAKSDSIzl956wVddPThf2VAzI8syw9ngSwsEHZvxVGHBvu5gg618rDyguVCYX9L
4Kw/xJrk6S3qxOS2ZDyBcOpsrBskgahDFIunzoRP3a18ARQVq55LVgfwSDQiunch
Bd05cnFGLoiLkR5rrkgYaP2ftn3gRBRaf0y0S3JXZ2XB3sMZxGxavYq9mfiEcwB0
LMTMQ1NYzahIeG6Jm3LqRqR8HkzP/Ztq4dT2AtSLvFebbNMiWqeqT7OcYp94HTYT
zqrtaVdUg9bwyAUCDgy0GV9RHDIdNAOInU/4LEETovrtuBU7Z1q4tcHXvN6Hd1H8
gMb0mCG5I393qW5hFsA/diFb
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRAPQAvihfjBg/JDbj6U64K98wDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMiBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTIwMTYyODQxWhgPMjA2MTA1MjAxNzI4NDFa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTIgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
vJ9lgyksCxkBlY40qOzI1TCj/Q0FVGuPL/Z1Mw2YN0l+41BDv0FHApjTUkIKOeIP
nwDwpXTa3NjYbk3cOZ/fpH2rYJ++Fte6PNDGPgKppVCUh6x3jiVZ1L7wOgnTdK1Q
Trw8440IDS5eLykRHvz8OmwvYDl0iIrt832V0QyOlHTGt6ZJ/aTQKl12Fy3QBLv7
stClPzvHTrgWqVU6uidSYoDtzHbU7Vda7YH0wD9IUoMBf7Tu0rqcE4uH47s2XYkc
SdLEoOg/Ngs7Y9B1y1GCyj3Ux7hnyvCoRTw014QyNB7dTatFMDvYlrRDGG14KeiU
UL7Vo/+EejWI31eXNLw84wIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBQkgTWFsNg6wA3HbbihDQ4vpt1E2zAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAGz1Asiw7hn5WYUj8RpOCzpE0h/oBZcnxP8wulzZ5Xd0YxWO
0jYUcUk3tTQy1QvoY+Q5aCjg6vFv+oFBAxkib/SmZzp4xLisZIGlzpJQuAgRkwWA
6BVMgRS+AaOMQ6wKPgz1x4v6T0cIELZEPq3piGxvvqkcLZKdCaeC3wCS6sxuafzZ
4qA3zMwWuLOzRftgX2hQto7d/2YkRXga7jSvQl3id/EI+xrYoH6zIWgjdU1AUaNq
NGT7DIo47vVMfnd9HFZNhREsd4GJE83I+JhTqIxiKPNxrKgESzyADmNPt0gXDnHo
tbV1pMZz5HpJtjnP/qVZhEK5oB0tqlKPv9yx074=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICuTCCAj6gAwIBAgIRAKp1Rn3aL/g/6oiHVIXtCq8wCgYIKoZIzj0EAwMwgZsx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE0MDIGA1UEAwwrQW1h
em9uIFJEUyBhcC1ub3J0aGVhc3QtMyBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MjQyMDMyMTdaGA8yMTIxMDUyNDIxMzIxN1owgZsx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE0MDIGA1UEAwwrQW1h
em9uIFJEUyBhcC1ub3J0aGVhc3QtMyBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABGTYWPILeBJXfcL3Dz4z
EWMUq78xB1HpjBwHoTURYfcMd5r96BTVG6yaUBWnAVCMeeD6yTG9a1eVGNhG14Hk
ZAEjgLiNB7RRbEG5JZ/XV7W/vODh09WCst2y9SLKsdgeAaNCMEAwDwYDVR0TAQH/
BAUwAwEB/zAdBgNVHQ4EFgQUoE0qZHmDCDB+Bnm8GUa/evpfPwgwDgYDVR0PAQH/
BAQDAgGGMAoGCCqGSM49BAMDA2kAMGYCMQCnil5MMwhY3qoXv0xvcKZGxGPaBV15
0CCssCKn0oVtdJQfJQ3Jrf3RSaEyijXIJsoCMQC35iJi4cWoNX3N/qfgnHohW52O
B5dg0DYMqy5cNZ40+UcAanRMyqNQ6P7fy3umGco=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtzCCAj2gAwIBAgIQPXnDTPegvJrI98qz8WxrMjAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIEJldGEgdXMtZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxODIxNDAxMloYDzIxMjEwNTE4MjI0MDEyWjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIEJldGEgdXMtZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEI0sR7gwutK5AB46hM761
gcLTGBIYlURSEoM1jcBwy56CL+3CJKZwLLyJ7qoOKfWbu5GsVLUTWS8MV6Nw33cx
2KQD2svb694wi+Px2f4n9+XHkEFQw8BbiodDD7RZA70fo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBTQSioOvnVLEMXwNSDg+zgln/vAkjAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaAAwZQIxAMwu1hqm5Bc98uE/E0B5iMYbBQ4kpMxO
tP8FTfz5UR37HUn26nXE0puj6S/Ffj4oJgIwXI7s2c26tFQeqzq6u3lrNJHp5jC9
Uxlo/hEJOLoDj5jnpxo8dMAtCNoQPaHdfL0P
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjWgAwIBAgIQGKVv+5VuzEZEBzJ+bVfx2zAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGFwLXNvdXRoLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTE5MTc1MDU5WhgPMjEyMTA1MTkxODUwNTlaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgYXAtc291dGgtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABMqdLJ0tZF/DGFZTKZDrGRJZID8ivC2I
JRCYTWweZKCKSCAzoiuGGHzJhr5RlLHQf/QgmFcgXsdmO2n3CggzhA4tOD9Ip7Lk
P05eHd2UPInyPCHRgmGjGb0Z+RdQ6zkitKNCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUC1yhRgVqU5bR8cGzOUCIxRpl4EYwDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2cAMGQCMG0c/zLGECRPzGKJvYCkpFTCUvdP4J74YP0v/dPvKojL
t/BrR1Tg4xlfhaib7hPc7wIwFvgqHes20CubQnZmswbTKLUrgSUW4/lcKFpouFd2
t2/ewfi/0VhkeUW+IiHhOMdU
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCTCCA/GgAwIBAgIRAOXxJuyXVkbfhZCkS/dOpfEwDQYJKoZIhvcNAQEMBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTI1MjE1OTEwWhgPMjEyMTA1MjUyMjU5MTBa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEA
xiP4RDYm4tIS12hGgn1csfO8onQDmK5SZDswUpl0HIKXOUVVWkHNlINkVxbdqpqH
FhbyZmNN6F/EWopotMDKe1B+NLrjNQf4zefv2vyKvPHJXhxoKmfyuTd5Wk8k1F7I
lNwLQzznB+ElhrLIDJl9Ro8t31YBBNFRGAGEnxyACFGcdkjlsa52UwfYrwreEg2l
gW5AzqHgjFfj9QRLydeU/n4bHm0F1adMsV7P3rVwilcUlqsENDwXnWyPEyv3sw6F
wNemLEs1129mB77fwvySb+lLNGsnzr8w4wdioZ74co+T9z2ca+eUiP+EQccVw1Is
D4Fh57IjPa6Wuc4mwiUYKkKY63+38aCfEWb0Qoi+zW+mE9nek6MOQ914cN12u5LX
dBoYopphRO5YmubSN4xcBy405nIdSdbrAVWwxXnVVyjqjknmNeqQsPZaxAhdoKhV
AqxNr8AUAdOAO6Sz3MslmcLlDXFihrEEOeUbpg/m1mSUUHGbu966ajTG1FuEHHwS
7WB52yxoJo/tHvt9nAWnh3uH5BHmS8zn6s6CGweWKbX5yICnZ1QFR1e4pogxX39v
XD6YcNOO+Vn+HY4nXmjgSYVC7l+eeP8eduMg1xJujzjrbmrXU+d+cBObgdTOAlpa
JFHaGwYw1osAwPCo9cZ2f04yitBfj9aPFia8ASKldakCAwEAAaNCMEAwDwYDVR0T
AQH/BAUwAwEB/zAdBgNVHQ4EFgQUqKS+ltlior0SyZKYAkJ/efv55towDgYDVR0P
AQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQAdElvp8bW4B+Cv+1WSN87dg6TN
wGyIjJ14/QYURgyrZiYpUmZpj+/pJmprSWXu4KNyqHftmaidu7cdjL5nCAvAfnY5
/6eDDbX4j8Gt9fb/6H9y0O0dn3mUPSEKG0crR+JRFAtPhn/2FNvst2P82yguWLv0
pHjHVUVcq+HqDMtUIJsTPYjSh9Iy77Q6TOZKln9dyDOWJpCSkiUWQtMAKbCSlvzd
zTs/ahqpT+zLfGR1SR+T3snZHgQnbnemmz/XtlKl52NxccARwfcEEKaCRQyGq/pR
0PVZasyJS9JY4JfQs4YOdeOt4UMZ8BmW1+BQWGSkkb0QIRl8CszoKofucAlqdPcO
IT/ZaMVhI580LFGWiQIizWFskX6lqbCyHqJB3LDl8gJISB5vNTHOHpvpMOMs5PYt
cRl5Mrksx5MKMqG7y5R734nMlZxQIHjL5FOoOxTBp9KeWIL/Ib89T2QDaLw1SQ+w
ihqWBJ4ZdrIMWYpP3WqM+MXWk7WAem+xsFJdR+MDgOOuobVQTy5dGBlPks/6gpjm
rO9TjfQ36ppJ3b7LdKUPeRfnYmlR5RU4oyYJ//uLbClI443RZAgxaCXX/nyc12lr
eVLUMNF2abLX4/VF63m2/Z9ACgMRfqGshPssn1NN33OonrotQoj4S3N9ZrjvzKt8
iHcaqd60QKpfiH2A3A==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICuDCCAj2gAwIBAgIQPaVGRuu86nh/ylZVCLB0MzAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLW5vcnRoZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNTIyMDMxNloYDzIxMjEwNTI1MjMwMzE2WjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLW5vcnRoZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEexNURoB9KE93MEtEAlJG
obz4LS/pD2hc8Gczix1WhVvpJ8bN5zCDXaKdnDMCebetyRQsmQ2LYlfmCwpZwSDu
0zowB11Pt3I5Avu2EEcuKTlKIDMBeZ1WWuOd3Tf7MEAMo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBSaYbZPBvFLikSAjpa8mRJvyArMxzAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaQAwZgIxAOEJkuh3Zjb7Ih/zuNRd1RBqmIYcnyw0
nwUZczKXry+9XebYj3VQxSRNadrarPWVqgIxAMg1dyGoDAYjY/L/9YElyMnvHltO
PwpJShmqHvCLc/mXMgjjYb/akK7yGthvW6j/uQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCDCCA/CgAwIBAgIQChu3v5W1Doil3v6pgRIcVzANBgkqhkiG9w0BAQwFADCB
nDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTUwMwYDVQQDDCxB
bWF6b24gUkRTIEJldGEgdXMtZWFzdC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4G
A1UEBwwHU2VhdHRsZTAgFw0yMTA1MTgyMTM0MTVaGA8yMTIxMDUxODIyMzQxNVow
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBCZXRhIHVzLWVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQC1
FUGQ5tf3OwpDR6hGBxhUcrkwKZhaXP+1St1lSOQvjG8wXT3RkKzRGMvb7Ee0kzqI
mzKKe4ASIhtV3UUWdlNmP0EA3XKnif6N79MismTeGkDj75Yzp5A6tSvqByCgxIjK
JqpJrch3Dszoyn8+XhwDxMZtkUa5nQVdJgPzJ6ltsQ8E4SWLyLtTu0S63jJDkqYY
S7cQblk7y7fel+Vn+LS5dGTdRRhMvSzEnb6mkVBaVzRyVX90FNUED06e8q+gU8Ob
htvQlf9/kRzHwRAdls2YBhH40ZeyhpUC7vdtPwlmIyvW5CZ/QiG0yglixnL6xahL
pbmTuTSA/Oqz4UGQZv2WzHe1lD2gRHhtFX2poQZeNQX8wO9IcUhrH5XurW/G9Xwl
Sat9CMPERQn4KC3HSkat4ir2xaEUrjfg6c4XsGyh2Pk/LZ0gLKum0dyWYpWP4JmM
RQNjrInXPbMhzQObozCyFT7jYegS/3cppdyy+K1K7434wzQGLU1gYXDKFnXwkX8R
bRKgx2pHNbH5lUddjnNt75+e8m83ygSq/ZNBUz2Ur6W2s0pl6aBjwaDES4VfWYlI
jokcmrGvJNDfQWygb1k00eF2bzNeNCHwgWsuo3HSxVgc/WGsbcGrTlDKfz+g3ich
bXUeUidPhRiv5UQIVCLIHpHuin3bj9lQO/0t6p+tAQIDAQABo0IwQDAPBgNVHRMB
Af8EBTADAQH/MB0GA1UdDgQWBBSFmMBgm5IsRv3hLrvDPIhcPweXYTAOBgNVHQ8B
Af8EBAMCAYYwDQYJKoZIhvcNAQEMBQADggIBAAa2EuozymOsQDJlEi7TqnyA2OhT
GXPfYqCyMJVkfrqNgcnsNpCAiNEiZbb+8sIPXnT8Ay8hrwJYEObJ5b7MHXpLuyft
z0Pu1oFLKnQxKjNxrIsCvaB4CRRdYjm1q7EqGhMGv76se9stOxkOqO9it31w/LoU
ENDk7GLsSqsV1OzYLhaH8t+MaNP6rZTSNuPrHwbV3CtBFl2TAZ7iKgKOhdFz1Hh9
Pez0lG+oKi4mHZ7ajov6PD0W7njn5KqzCAkJR6OYmlNVPjir+c/vUtEs0j+owsMl
g7KE5g4ZpTRShyh5BjCFRK2tv0tkqafzNtxrKC5XNpEkqqVTCnLcKG+OplIEadtr
C7UWf4HyhCiR+xIyxFyR05p3uY/QQU/5uza7GlK0J+U1sBUytx7BZ+Fo8KQfPPqV
CqDCaYUksoJcnJE/KeoksyqNQys7sDGJhkd0NeUGDrFLKHSLhIwAMbEWnqGxvhli
E7sP2E5rI/I9Y9zTbLIiI8pfeZlFF8DBdoP/Hzg8pqsiE/yiXSFTKByDwKzGwNqz
F0VoFdIZcIbLdDbzlQitgGpJtvEL7HseB0WH7B2PMMD8KPJlYvPveO3/6OLzCsav
+CAkvk47NQViKMsUTKOA0JDCW+u981YRozxa3K081snhSiSe83zIPBz1ikldXxO9
6YYLNPRrj3mi9T/f
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAMkvdFnVDb0mWWFiXqnKH68wCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyB1cy13ZXN0LTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTE5MTkxMzI0WhgPMjEyMTA1MTkyMDEzMjRaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgdXMtd2VzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEy86DB+9th/0A5VcWqMSWDxIUblWTt/R0
ao6Z2l3vf2YDF2wt1A2NIOGpfQ5+WAOJO/IQmnV9LhYo+kacB8sOnXdQa6biZZkR
IyouUfikVQAKWEJnh1Cuo5YMM4E2sUt5o0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBQ8u3OnecANmG8OoT7KLWDuFzZwBTAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIwQ817qkb7mWJFnieRAN+m9W3E0FLVKaV3zC5aYJUk2fcZ
TaUx3oLp3jPLGvY5+wgeAjEA6wAicAki4ZiDfxvAIuYiIe1OS/7H5RA++R8BH6qG
iRzUBM/FItFpnkus7u/eTkvo
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrzCCAjWgAwIBAgIQS/+Ryfgb/IOVEa1pWoe8oTAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGFwLXNvdXRoLTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjIwNjA2MjE1NDQyWhgPMjEyMjA2MDYyMjU0NDJaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgYXAtc291dGgtMiBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABDsX6fhdUWBQpYTdseBD/P3s96Dtw2Iw
OrXKNToCnmX5nMkUGdRn9qKNiz1pw3EPzaPxShbYwQ7LYP09ENK/JN4QQjxMihxC
jLFxS85nhBQQQGRCWikDAe38mD8fSvREQKNCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUIh1xZiseQYFjPYKJmGbruAgRH+AwDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2gAMGUCMFudS4zLy+UUGrtgNLtRMcu/DZ9BUzV4NdHxo0bkG44O
thnjl4+wTKI6VbyAbj2rkgIxAOHps8NMITU5DpyiMnKTxV8ubb/WGHrLl0BjB8Lw
ETVJk5DNuZvsIIcm7ykk6iL4Tw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGBDCCA+ygAwIBAgIQDcEmNIAVrDpUw5cH5ynutDANBgkqhkiG9w0BAQwFADCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIG1lLWNlbnRyYWwtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNV
BAcMB1NlYXR0bGUwIBcNMjIwNTA3MDA0MDIzWhgPMjEyMjA1MDcwMTQwMjNaMIGa
MQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5j
LjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMzAxBgNVBAMMKkFt
YXpvbiBSRFMgbWUtY2VudHJhbC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAKvADk8t
Fl9bFlU5sajLPPDSOUpPAkKs6iPlz+27o1GJC88THcOvf3x0nVAcu9WYe9Qaas+4
j4a0vv51agqyODRD/SNi2HnqW7DbtLPAm6KBHe4twl28ItB/JD5g7u1oPAHFoXMS
cH1CZEAs5RtlZGzJhcBXLFsHNv/7+SCLyZ7+2XFh9OrtgU4wMzkHoRNndhfwV5bu
17bPTwuH+VxH37zXf1mQ/KjhuJos0C9dL0FpjYBAuyZTAWhZKs8dpSe4DI544z4w
gkwUB4bC2nA1TBzsywEAHyNuZ/xRjNpWvx0ToWAA2iFJqC3VO3iKcnBplMvaUuMt
jwzVSNBnKcoabXCZL2XDLt4YTZR8FSwz05IvsmwcPB7uNTBXq3T9sjejW8QQK3vT
tzyfLq4jKmQE7PoS6cqYm+hEPm2hDaC/WP9bp3FdEJxZlPH26fq1b7BWYWhQ9pBA
Nv9zTnzdR1xohTyOJBUFQ81ybEzabqXqVXUIANqIOaNcTB09/sLJ7+zuMhp3mwBu
LtjfJv8PLuT1r63bU3seROhKA98b5KfzjvbvPSg3vws78JQyoYGbqNyDfyjVjg3U
v//AdVuPie6PNtdrW3upZY4Qti5IjP9e3kimaJ+KAtTgMRG56W0WxD3SP7+YGGbG
KhntDOkKsN39hLpn9UOafTIqFu7kIaueEy/NAgMBAAGjQjBAMA8GA1UdEwEB/wQF
MAMBAf8wHQYDVR0OBBYEFHAems86dTwdZbLe8AaPy3kfIUVoMA4GA1UdDwEB/wQE
AwIBhjANBgkqhkiG9w0BAQwFAAOCAgEAOBHpp0ICx81kmeoBcZTrMdJs2gnhcd85
FoSCjXx9H5XE5rmN/lQcxxOgj8hr3uPuLdLHu+i6THAyzjrl2NA1FWiqpfeECGmy
0jm7iZsYORgGQYp/VKnDrwnKNSqlZvOuRr0kfUexwFlr34Y4VmupvEOK/RdGsd3S
+3hiemcHse9ST/sJLHx962AWMkN86UHPscJEe4+eT3f2Wyzg6La8ARwdWZSNS+WH
ZfybrncMmuiXuUdHv9XspPsqhKgtHhcYeXOGUtrwQPLe3+VJZ0LVxhlTWr9951GZ
GfmWwTV/9VsyKVaCFIXeQ6L+gjcKyEzYF8wpMtQlSc7FFqwgC4bKxvMBSaRy88Nr
lV2+tJD/fr8zGUeBK44Emon0HKDBWGX+/Hq1ZIv0Da0S+j6LbA4fusWxtGfuGha+
luhHgVInCpALIOamiBEdGhILkoTtx7JrYppt3/Raqg9gUNCOOYlCvGhqX7DXeEfL
DGabooiY2FNWot6h04JE9nqGj5QqT8D6t/TL1nzxhRPzbcSDIHUd/b5R+a0bAA+7
YTU6JqzEVCWKEIEynYmqikgLMGB/OzWsgyEL6822QW6hJAQ78XpbNeCzrICF4+GC
7KShLnwuWoWpAb26268lvOEvCTFM47VC6jNQl97md+2SA9Ma81C9wflid2M83Wle
cuLMVcQZceE=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQAhAteLRCvizAElaWORFU2zANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIG1lLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMDE3MDkxNloYDzIwNjEwNTIwMTgwOTE2WjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIG1lLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA+qg7JAcOVKjh
N83SACnBFZPyB63EusfDr/0V9ZdL8lKcmZX9sv/CqoBo3N0EvBqHQqUUX6JvFb7F
XrMUZ740kr28gSRALfXTFgNODjXeDsCtEkKRTkac/UM8xXHn+hR7UFRPHS3e0GzI
iLiwQWDkr0Op74W8aM0CfaVKvh2bp4BI1jJbdDnQ9OKXpOxNHGUf0ZGb7TkNPkgI
b2CBAc8J5o3H9lfw4uiyvl6Fz5JoP+A+zPELAioYBXDrbE7wJeqQDJrETWqR9VEK
BXURCkVnHeaJy123MpAX2ozf4pqk0V0LOEOZRS29I+USF5DcWr7QIXR/w2I8ws1Q
7ys+qbE+kQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBQFJ16n
1EcCMOIhoZs/F9sR+Jy++zAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAOc5nXbT3XTDEZsxX2iD15YrQvmL5m13B3ImZWpx/pqmObsgx3/dg75rF2nQ
qS+Vl+f/HLh516pj2BPP/yWCq12TRYigGav8UH0qdT3CAClYy2o+zAzUJHm84oiB
ud+6pFVGkbqpsY+QMpJUbZWu52KViBpJMYsUEy+9cnPSFRVuRAHjYynSiLk2ZEjb
Wkdc4x0nOZR5tP0FgrX0Ve2KcjFwVQJVZLgOUqmFYQ/G0TIIGTNh9tcmR7yp+xJR
A2tbPV2Z6m9Yxx4E8lLEPNuoeouJ/GR4CkMEmF8cLwM310t174o3lKKUXJ4Vs2HO
Wj2uN6R9oI+jGLMSswTzCNV1vgc=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICuDCCAj6gAwIBAgIRAOocLeZWjYkG/EbHmscuy8gwCgYIKoZIzj0EAwMwgZsx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE0MDIGA1UEAwwrQW1h
em9uIFJEUyBhcC1zb3V0aGVhc3QtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MjEyMTUwMDFaGA8yMTIxMDUyMTIyNTAwMVowgZsx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE0MDIGA1UEAwwrQW1h
em9uIFJEUyBhcC1zb3V0aGVhc3QtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABCEr3jq1KtRncnZfK5cq
btY0nW6ZG3FMbh7XwBIR6Ca0f8llGZ4vJEC1pXgiM/4Dh045B9ZIzNrR54rYOIfa
2NcYZ7mk06DjIQML64hbAxbQzOAuNzLPx268MrlL2uW2XaNCMEAwDwYDVR0TAQH/
BAUwAwEB/zAdBgNVHQ4EFgQUln75pChychwN4RfHl+tOinMrfVowDgYDVR0PAQH/
BAQDAgGGMAoGCCqGSM49BAMDA2gAMGUCMGiyPINRU1mwZ4Crw01vpuPvxZxb2IOr
yX3RNlOIu4We1H+5dQk5tIvH8KGYFbWEpAIxAO9NZ6/j9osMhLgZ0yj0WVjb+uZx
YlZR9fyFisY/jNfX7QhSk+nrc3SFLRUNtpXrng==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBTCCAu2gAwIBAgIRAKiaRZatN8eiz9p0s0lu0rQwDQYJKoZIhvcNAQELBQAw
gZoxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEzMDEGA1UEAwwq
QW1hem9uIFJEUyBjYS1jZW50cmFsLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYD
VQQHDAdTZWF0dGxlMCAXDTIxMDUyMTIyMDIzNVoYDzIwNjEwNTIxMjMwMjM1WjCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGNhLWNlbnRyYWwtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNV
BAcMB1NlYXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCygVMf
qB865IR9qYRBRFHn4eAqGJOCFx+UbraQZmjr/mnRqSkY+nhbM7Pn/DWOrRnxoh+w
q5F9ZxdZ5D5T1v6kljVwxyfFgHItyyyIL0YS7e2h7cRRscCM+75kMedAP7icb4YN
LfWBqfKHbHIOqvvQK8T6+Emu/QlG2B5LvuErrop9K0KinhITekpVIO4HCN61cuOe
CADBKF/5uUJHwS9pWw3uUbpGUwsLBuhJzCY/OpJlDqC8Y9aToi2Ivl5u3/Q/sKjr
6AZb9lx4q3J2z7tJDrm5MHYwV74elGSXoeoG8nODUqjgklIWAPrt6lQ3WJpO2kug
8RhCdSbWkcXHfX95AgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYE
FOIxhqTPkKVqKBZvMWtKewKWDvDBMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0B
AQsFAAOCAQEAqoItII89lOl4TKvg0I1EinxafZLXIheLcdGCxpjRxlZ9QMQUN3yb
y/8uFKBL0otbQgJEoGhxm4h0tp54g28M6TN1U0332dwkjYxUNwvzrMaV5Na55I2Z
1hq4GB3NMXW+PvdtsgVOZbEN+zOyOZ5MvJHEQVkT3YRnf6avsdntltcRzHJ16pJc
Y8rR7yWwPXh1lPaPkxddrCtwayyGxNbNmRybjR48uHRhwu7v2WuAMdChL8H8bp89
TQLMrMHgSbZfee9hKhO4Zebelf1/cslRSrhkG0ESq6G5MUINj6lMg2g6F0F7Xz2v
ncD/vuRN5P+vT8th/oZ0Q2Gc68Pun0cn/g==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/zCCAuegAwIBAgIRAJYlnmkGRj4ju/2jBQsnXJYwDQYJKoZIhvcNAQELBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyB1cy1lYXN0LTIgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMTIzMDQ0NFoYDzIwNjEwNTIyMDAwNDQ0WjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIHVzLWVhc3QtMiBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQC74V3eigv+pCj5
nqDBqplY0Jp16pTeNB06IKbzb4MOTvNde6QjsZxrE1xUmprT8LxQqN9tI3aDYEYk
b9v4F99WtQVgCv3Y34tYKX9NwWQgwS1vQwnIR8zOFBYqsAsHEkeJuSqAB12AYUSd
Zv2RVFjiFmYJho2X30IrSLQfS/IE3KV7fCyMMm154+/K1Z2IJlcissydEAwgsUHw
edrE6CxJVkkJ3EvIgG4ugK/suxd8eEMztaQYJwSdN8TdfT59LFuSPl7zmF3fIBdJ
//WexcQmGabaJ7Xnx+6o2HTfkP8Zzzzaq8fvjAcvA7gyFH5EP26G2ZqMG+0y4pTx
SPVTrQEXAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFIWWuNEF
sUMOC82XlfJeqazzrkPDMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0BAQsFAAOC
AQEAgClmxcJaQTGpEZmjElL8G2Zc8lGc+ylGjiNlSIw8X25/bcLRptbDA90nuP+q
zXAMhEf0ccbdpwxG/P5a8JipmHgqQLHfpkvaXx+0CuP++3k+chAJ3Gk5XtY587jX
+MJfrPgjFt7vmMaKmynndf+NaIJAYczjhJj6xjPWmGrjM3MlTa9XesmelMwP3jep
bApIWAvCYVjGndbK9byyMq1nyj0TUzB8oJZQooaR3MMjHTmADuVBylWzkRMxbKPl
4Nlsk4Ef1JvIWBCzsMt+X17nuKfEatRfp3c9tbpGlAE/DSP0W2/Lnayxr4RpE9ds
ICF35uSis/7ZlsftODUe8wtpkQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/zCCA+egAwIBAgIRAPvvd+MCcp8E36lHziv0xhMwDQYJKoZIhvcNAQEMBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyB1cy1lYXN0LTIgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMTIzMTEwNloYDzIxMjEwNTIyMDAxMTA2WjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIHVzLWVhc3QtMiBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDbvwekKIKGcV/s
lDU96a71ZdN2pTYkev1X2e2/ICb765fw/i1jP9MwCzs8/xHBEQBJSxdfO4hPeNx3
ENi0zbM+TrMKliS1kFVe1trTTEaHYjF8BMK9yTY0VgSpWiGxGwg4tshezIA5lpu8
sF6XMRxosCEVCxD/44CFqGZTzZaREIvvFPDTXKJ6yOYnuEkhH3OcoOajHN2GEMMQ
ShuyRFDQvYkqOC/Q5icqFbKg7eGwfl4PmimdV7gOVsxSlw2s/0EeeIILXtHx22z3
8QBhX25Lrq2rMuaGcD3IOMBeBo2d//YuEtd9J+LGXL9AeOXHAwpvInywJKAtXTMq
Wsy3LjhuANFrzMlzjR2YdjkGVzeQVx3dKUzJ2//Qf7IXPSPaEGmcgbxuatxjnvfT
H85oeKr3udKnXm0Kh7CLXeqJB5ITsvxI+Qq2iXtYCc+goHNR01QJwtGDSzuIMj3K
f+YMrqBXZgYBwU2J/kCNTH31nfw96WTbOfNGwLwmVRDgguzFa+QzmQsJW4FTDMwc
7cIjwdElQQVA+Gqa67uWmyDKAnoTkudmgAP+OTBkhnmc6NJuZDcy6f/iWUdl0X0u
/tsfgXXR6ZovnHonM13ANiN7VmEVqFlEMa0VVmc09m+2FYjjlk8F9sC7Rc4wt214
7u5YvCiCsFZwx44baP5viyRZgkJVpQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBQgCZCsc34nVTRbWsniXBPjnUTQ2DAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQEMBQADggIBAAQas3x1G6OpsIvQeMS9BbiHG3+kU9P/ba6Rrg+E
lUz8TmL04Bcd+I+R0IyMBww4NznT+K60cFdk+1iSmT8Q55bpqRekyhcdWda1Qu0r
JiTi7zz+3w2v66akofOnGevDpo/ilXGvCUJiLOBnHIF0izUqzvfczaMZGJT6xzKq
PcEVRyAN1IHHf5KnGzUlVFv9SGy47xJ9I1vTk24JU0LWkSLzMMoxiUudVmHSqJtN
u0h+n/x3Q6XguZi1/C1KOntH56ewRh8n5AF7c+9LJJSRM9wunb0Dzl7BEy21Xe9q
03xRYjf5wn8eDELB8FZPa1PrNKXIOLYM9egdctbKEcpSsse060+tkyBrl507+SJT
04lvJ4tcKjZFqxn+bUkDQvXYj0D3WK+iJ7a8kZJPRvz8BDHfIqancY8Tgw+69SUn
WqIb+HNZqFuRs16WFSzlMksqzXv6wcDSyI7aZOmCGGEcYW9NHk8EuOnOQ+1UMT9C
Qb1GJcipjRzry3M4KN/t5vN3hIetB+/PhmgTO4gKhBETTEyPC3HC1QbdVfRndB6e
U/NF2U/t8U2GvD26TTFLK4pScW7gyw4FQyXWs8g8FS8f+R2yWajhtS9++VDJQKom
fAUISoCH+PlPRJpu/nHd1Zrddeiiis53rBaLbXu2J1Q3VqjWOmtj0HjxJJxWnYmz
Pqj2
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAI/U4z6+GF8/znpHM8Dq8G0wDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBhcC1zb3V0aC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMjA2MDYyMTQ4MThaGA8yMTIyMDYwNjIyNDgxOFowgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBhcC1zb3V0aC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAK5WqMvyq888
3uuOtEj1FcP6iZhqO5kJurdJF59Otp2WCg+zv6I+QwaAspEWHQsKD405XfFsTGKV
SKTCwoMxwBniuChSmyhlagQGKSnRY9+znOWq0v7hgmJRwp6FqclTbubmr+K6lzPy
hs86mEp68O5TcOTYWUlPZDqfKwfNTbtCl5YDRr8Gxb5buHmkp6gUSgDkRsXiZ5VV
b3GBmXRqbnwo5ZRNAzQeM6ylXCn4jKs310lQGUrFbrJqlyxUdfxzqdlaIRn2X+HY
xRSYbHox3LVNPpJxYSBRvpQVFSy9xbX8d1v6OM8+xluB31cbLBtm08KqPFuqx+cO
I2H5F0CYqYzhyOSKJsiOEJT6/uH4ewryskZzncx9ae62SC+bB5n3aJLmOSTkKLFY
YS5IsmDT2m3iMgzsJNUKVoCx2zihAzgBanFFBsG+Xmoq0aKseZUI6vd2qpd5tUST
/wS1sNk0Ph7teWB2ACgbFE6etnJ6stwjHFZOj/iTYhlnR2zDRU8akunFdGb6CB4/
hMxGJxaqXSJeGtHm7FpadlUTf+2ESbYcVW+ui/F8sdBJseQdKZf3VdZZMgM0bcaX
NE47cauDTy72WdU9YJX/YXKYMLDE0iFHTnGpfVGsuWGPYhlwZ3dFIO07mWnCRM6X
u5JXRB1oy5n5HRluMsmpSN/R92MeBxKFAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFNtH0F0xfijSLHEyIkRGD9gW6NazMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEACo+5jFeY3ygxoDDzL3xpfe5M0U1WxdKk+az4
/OfjZvkoma7WfChi3IIMtwtKLYC2/seKWA4KjlB3rlTsCVNPnK6D+gAnybcfTKk/
IRSPk92zagwQkSUWtAk80HpVfWJzpkSU16ejiajhedzOBRtg6BwsbSqLCDXb8hXr
eXWC1S9ZceGc+LcKRHewGWPu31JDhHE9bNcl9BFSAS0lYVZqxIRWxivZ+45j5uQv
wPrC8ggqsdU3K8quV6dblUQzzA8gKbXJpCzXZihkPrYpQHTH0szvXvgebh+CNUAG
rUxm8+yTS0NFI3U+RLbcLFVzSvjMOnEwCX0SPj5XZRYYXs5ajtQCoZhTUkkwpDV8
RxXk8qGKiXwUxDO8GRvmvM82IOiXz5w2jy/h7b7soyIgdYiUydMq4Ja4ogB/xPZa
gf4y0o+bremO15HFf1MkaU2UxPK5FFVUds05pKvpSIaQWbF5lw4LHHj4ZtVup7zF
CLjPWs4Hs/oUkxLMqQDw0FBwlqa4uot8ItT8uq5BFpz196ZZ+4WXw5PVzfSxZibI
C/nwcj0AS6qharXOs8yPnPFLPSZ7BbmWzFDgo3tpglRqo3LbSPsiZR+sLeivqydr
0w4RK1btRda5Ws88uZMmW7+2aufposMKcbAdrApDEAVzHijbB/nolS5nsnFPHZoA
KDPtFEk=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtzCCAj2gAwIBAgIQVZ5Y/KqjR4XLou8MCD5pOjAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC00IFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIyMDUyNTE2NTgzM1oYDzIxMjIwNTI1MTc1ODMzWjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC00IFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEbo473OmpD5vkckdJajXg
brhmNFyoSa0WCY1njuZC2zMFp3zP6rX4I1r3imrYnJd9pFH/aSiV/r6L5ACE5RPx
4qdg5SQ7JJUaZc3DWsTOiOed7BCZSzM+KTYK/2QzDMApo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBTmogc06+1knsej1ltKUOdWFvwgsjAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaAAwZQIxAIs7TlLMbGTWNXpGiKf9DxaM07d/iDHe
F/Vv/wyWSTGdobxBL6iArQNVXz0Gr4dvPAIwd0rsoa6R0x5mtvhdRPtM37FYrbHJ
pbV+OMusQqcSLseunLBoCHenvJW0QOCQ8EDY
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICvTCCAkOgAwIBAgIQCIY7E/bFvFN2lK9Kckb0dTAKBggqhkjOPQQDAzCBnjEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTcwNQYDVQQDDC5BbWF6
b24gUkRTIFByZXZpZXcgdXMtZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYD
VQQHDAdTZWF0dGxlMCAXDTIxMDUxODIxMDUxMFoYDzIxMjEwNTE4MjIwNTEwWjCB
njELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTcwNQYDVQQDDC5B
bWF6b24gUkRTIFByZXZpZXcgdXMtZWFzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEMI0hzf1JCEOI
Eue4+DmcNnSs2i2UaJxHMrNGGfU7b42a7vwP53F7045ffHPBGP4jb9q02/bStZzd
VHqfcgqkSRI7beBKjD2mfz82hF/wJSITTgCLs+NRpS6zKMFOFHUNo0IwQDAPBgNV
HRMBAf8EBTADAQH/MB0GA1UdDgQWBBS8uF/6hk5mPLH4qaWv9NVZaMmyTjAOBgNV
HQ8BAf8EBAMCAYYwCgYIKoZIzj0EAwMDaAAwZQIxAO7Pu9wzLyM0X7Q08uLIL+vL
qaxe3UFuzFTWjM16MLJHbzLf1i9IDFKz+Q4hXCSiJwIwClMBsqT49BPUxVsJnjGr
EbyEk6aOOVfY1p2yQL649zh3M4h8okLnwf+bYIb1YpeU
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQY+JhwFEQTe36qyRlUlF8ozANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGFmLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE5MjQxNloYDzIwNjEwNTE5MjAyNDE2WjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGFmLXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAnIye77j6ev40
8wRPyN2OdKFSUfI9jB20Or2RLO+RDoL43+USXdrze0Wv4HMRLqaen9BcmCfaKMp0
E4SFo47bXK/O17r6G8eyq1sqnHE+v288mWtYH9lAlSamNFRF6YwA7zncmE/iKL8J
0vePHMHP/B6svw8LULZCk+nZk3tgxQn2+r0B4FOz+RmpkoVddfqqUPMbKUxhM2wf
fO7F6bJaUXDNMBPhCn/3ayKCjYr49ErmnpYV2ZVs1i34S+LFq39J7kyv6zAgbHv9
+/MtRMoRB1CjpqW0jIOZkHBdYcd1o9p1zFn591Do1wPkmMsWdjIYj+6e7UXcHvOB
2+ScIRAcnwIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBQGtq2W
YSyMMxpdQ3IZvcGE+nyZqTAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAEgoP3ixJsKSD5FN8dQ01RNHERl/IFbA7TRXfwC+L1yFocKnQh4Mp/msPRSV
+OeHIvemPW/wtZDJzLTOFJ6eTolGekHK1GRTQ6ZqsWiU2fmiOP8ks4oSpI+tQ9Lw
VrfZqTiEcS5wEIqyfUAZZfKDo7W1xp+dQWzfczSBuZJZwI5iaha7+ILM0r8Ckden
TVTapc5pLSoO15v0ziRuQ2bT3V3nwu/U0MRK44z+VWOJdSiKxdnOYDs8hFNnKhfe
klbTZF7kW7WbiNYB43OaAQBJ6BALZsIskEaqfeZT8FD71uN928TcEQyBDXdZpRN+
iGQZDGhht0r0URGMDSs9waJtTfA=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/jCCA+agAwIBAgIQXY/dmS+72lZPranO2JM9jjANBgkqhkiG9w0BAQwFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIGFwLWVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTI1MjEzNDUxWhgPMjEyMTA1MjUyMjM0NTFaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgYXAtZWFzdC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAMyW9kBJjD/hx8e8
b5E1sF42bp8TXsz1htSYE3Tl3T1Aq379DfEhB+xa/ASDZxt7/vwa81BkNo4M6HYq
okYIXeE7cu5SnSgjWXqcERhgPevtAwgmhdE3yREe8oz2DyOi2qKKZqah+1gpPaIQ
fK0uAqoeQlyHosye3KZZKkDHBatjBsQ5kf8lhuf7wVulEZVRHY2bP2X7N98PfbpL
QdH7mWXzDtJJ0LiwFwds47BrkgK1pkHx2p1mTo+HMkfX0P6Fq1atkVC2RHHtbB/X
iYyH7paaHBzviFrhr679zNqwXIOKlbf74w3mS11P76rFn9rS1BAH2Qm6eY5S/Fxe
HEKXm4kjPN63Zy0p3yE5EjPt54yPkvumOnT+RqDGJ2HCI9k8Ehcbve0ogfdRKNqQ
VHWYTy8V33ndQRHZlx/CuU1yN61TH4WSoMly1+q1ihTX9sApmlQ14B2pJi/9DnKW
cwECrPy1jAowC2UJ45RtC8UC05CbP9yrIy/7Noj8gQDiDOepm+6w1g6aNlWoiuQS
kyI6nzz1983GcnOHya73ga7otXo0Qfg9jPghlYiMomrgshlSLDHZG0Ib/3hb8cnR
1OcN9FpzNmVK2Ll1SmTMLrIhuCkyNYX9O/bOknbcf706XeESxGduSkHEjIw/k1+2
Atteoq5dT6cwjnJ9hyhiueVlVkiDAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8w
HQYDVR0OBBYEFLUI+DD7RJs+0nRnjcwIVWzzYSsFMA4GA1UdDwEB/wQEAwIBhjAN
BgkqhkiG9w0BAQwFAAOCAgEAb1mcCHv4qMQetLGTBH9IxsB2YUUhr5dda0D2BcHr
UtDbfd0VQs4tux6h/6iKwHPx0Ew8fuuYj99WknG0ffgJfNc5/fMspxR/pc1jpdyU
5zMQ+B9wi0lOZPO9uH7/pr+d2odcNEy8zAwqdv/ihsTwLmGP54is9fVbsgzNW1cm
HKAVL2t/Ope+3QnRiRilKCN1lzhav4HHdLlN401TcWRWKbEuxF/FgxSO2Hmx86pj
e726lweCTMmnq/cTsPOVY0WMjs0or3eHDVlyLgVeV5ldyN+ptg3Oit60T05SRa58
AJPTaVKIcGQ/gKkKZConpu7GDofT67P/ox0YNY57LRbhsx9r5UY4ROgz7WMQ1yoS
Y+19xizm+mBm2PyjMUbfwZUyCxsdKMwVdOq5/UmTmdms+TR8+m1uBHPOTQ2vKR0s
Pd/THSzPuu+d3dbzRyDSLQbHFFneG760CUlD/ZmzFlQjJ89/HmAmz8IyENq+Sjhx
Jgzy+FjVZb8aRUoYLlnffpUpej1n87Ynlr1GrvC4GsRpNpOHlwuf6WD4W0qUTsC/
C9JO+fBzUj/aWlJzNcLEW6pte1SB+EdkR2sZvWH+F88TxemeDrV0jKJw5R89CDf8
ZQNfkxJYjhns+YeV0moYjqQdc7tq4i04uggEQEtVzEhRLU5PE83nlh/K2NZZm8Kj
dIA=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/zCCAuegAwIBAgIRAPVSMfFitmM5PhmbaOFoGfUwDQYJKoZIhvcNAQELBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyB1cy1lYXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNTIyMzQ1N1oYDzIwNjEwNTI1MjMzNDU3WjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIHVzLWVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDu9H7TBeGoDzMr
dxN6H8COntJX4IR6dbyhnj5qMD4xl/IWvp50lt0VpmMd+z2PNZzx8RazeGC5IniV
5nrLg0AKWRQ2A/lGGXbUrGXCSe09brMQCxWBSIYe1WZZ1iU1IJ/6Bp4D2YEHpXrW
bPkOq5x3YPcsoitgm1Xh8ygz6vb7PsvJvPbvRMnkDg5IqEThapPjmKb8ZJWyEFEE
QRrkCIRueB1EqQtJw0fvP4PKDlCJAKBEs/y049FoOqYpT3pRy0WKqPhWve+hScMd
6obq8kxTFy1IHACjHc51nrGII5Bt76/MpTWhnJIJrCnq1/Uc3Qs8IVeb+sLaFC8K
DI69Sw6bAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFE7PCopt
lyOgtXX0Y1lObBUxuKaCMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0BAQsFAAOC
AQEAFj+bX8gLmMNefr5jRJfHjrL3iuZCjf7YEZgn89pS4z8408mjj9z6Q5D1H7yS
jNETVV8QaJip1qyhh5gRzRaArgGAYvi2/r0zPsy+Tgf7v1KGL5Lh8NT8iCEGGXwF
g3Ir+Nl3e+9XUp0eyyzBIjHtjLBm6yy8rGk9p6OtFDQnKF5OxwbAgip42CD75r/q
p421maEDDvvRFR4D+99JZxgAYDBGqRRceUoe16qDzbMvlz0A9paCZFclxeftAxv6
QlR5rItMz/XdzpBJUpYhdzM0gCzAzdQuVO5tjJxmXhkSMcDP+8Q+Uv6FA9k2VpUV
E/O5jgpqUJJ2Hc/5rs9VkAPXeA==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrzCCAjWgAwIBAgIQW0yuFCle3uj4vWiGU0SaGzAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGFmLXNvdXRoLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTE5MTkzNTE2WhgPMjEyMTA1MTkyMDM1MTZaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgYWYtc291dGgtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABDPiKNZSaXs3Un/J/v+LTsFDANHpi7en
oL2qh0u0DoqNzEBTbBjvO23bLN3k599zh6CY3HKW0r2k1yaIdbWqt4upMCRCcUFi
I4iedAmubgzh56wJdoMZztjXZRwDthTkJKNCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUWbYkcrvVSnAWPR5PJhIzppcAnZIwDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2gAMGUCMCESGqpat93CjrSEjE7z+Hbvz0psZTHwqaxuiH64GKUm
mYynIiwpKHyBrzjKBmeDoQIxANGrjIo6/b8Jl6sdIZQI18V0pAyLfLiZjlHVOnhM
MOTVgr82ZuPoEHTX78MxeMnYlw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRAIbsx8XOl0sgTNiCN4O+18QwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTI1MjE1NDU4WhgPMjA2MTA1MjUyMjU0NTha
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
tROxwXWCgn5R9gI/2Ivjzaxc0g95ysBjoJsnhPdJEHQb7w3y2kWrVWU3Y9fOitgb
CEsnEC3PrhRnzNVW0fPsK6kbvOeCmjvY30rdbxbc8h+bjXfGmIOgAkmoULEr6Hc7
G1Q/+tvv4lEwIs7bEaf+abSZxRJbZ0MBxhbHn7UHHDiMZYvzK+SV1MGCxx7JVhrm
xWu3GC1zZCsGDhB9YqY9eR6PmjbqA5wy8vqbC57dZZa1QVtWIQn3JaRXn+faIzHx
nLMN5CEWihsdmHBXhnRboXprE/OS4MFv1UrQF/XM/h5RBeCywpHePpC+Oe1T3LNC
iP8KzRFrjC1MX/WXJnmOVQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBS33XbXAUMs1znyZo4B0+B3D68WFTAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBADuadd2EmlpueY2VlrIIPC30QkoA1EOSoCmZgN6124apkoY1
HiV4r+QNPljN4WP8gmcARnNkS7ZeR4fvWi8xPh5AxQCpiaBMw4gcbTMCuKDV68Pw
P2dZCTMspvR3CDfM35oXCufdtFnxyU6PAyINUqF/wyTHguO3owRFPz64+sk3r2pT
WHmJjG9E7V+KOh0s6REgD17Gqn6C5ijLchSrPUHB0wOIkeLJZndHxN/76h7+zhMt
fFeNxPWHY2MfpcaLjz4UREzZPSB2U9k+y3pW1omCIcl6MQU9itGx/LpQE+H3ZeX2
M2bdYd5L+ow+bdbGtsVKOuN+R9Dm17YpswF+vyQ=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAKlQ+3JX9yHXyjP/Ja6kZhkwDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBhcC1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MTkxNzQ1MjBaGA8yMTIxMDUxOTE4NDUyMFowgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBhcC1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAKtahBrpUjQ6
H2mni05BAKU6Z5USPZeSKmBBJN3YgD17rJ93ikJxSgzJ+CupGy5rvYQ0xznJyiV0
91QeQN4P+G2MjGQR0RGeUuZcfcZitJro7iAg3UBvw8WIGkcDUg+MGVpRv/B7ry88
7E4OxKb8CPNoa+a9j6ABjOaaxaI22Bb7j3OJ+JyMICs6CU2bgkJaj3VUV9FCNUOc
h9PxD4jzT9yyGYm/sK9BAT1WOTPG8XQUkpcFqy/IerZDfiQkf1koiSd4s5VhBkUn
aQHOdri/stldT7a+HJFVyz2AXDGPDj+UBMOuLq0K6GAT6ThpkXCb2RIf4mdTy7ox
N5BaJ+ih+Ro3ZwPkok60egnt/RN98jgbm+WstgjJWuLqSNInnMUgkuqjyBWwePqX
Kib+wdpyx/LOzhKPEFpeMIvHQ3A0sjlulIjnh+j+itezD+dp0UNxMERlW4Bn/IlS
sYQVNfYutWkRPRLErXOZXtlxxkI98JWQtLjvGzQr+jywxTiw644FSLWdhKa6DtfU
2JWBHqQPJicMElfZpmfaHZjtXuCZNdZQXWg7onZYohe281ZrdFPOqC4rUq7gYamL
T+ZB+2P+YCPOLJ60bj/XSvcB7mesAdg8P0DNddPhHUFWx2dFqOs1HxIVB4FZVA9U
Ppbv4a484yxjTgG7zFZNqXHKTqze6rBBAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFCEAqjighncv/UnWzBjqu1Ka2Yb4MA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEAYyvumblckIXlohzi3QiShkZhqFzZultbFIu9
GhA5CDar1IFMhJ9vJpO9nUK/camKs1VQRs8ZsBbXa0GFUM2p8y2cgUfLwFULAiC/
sWETyW5lcX/xc4Pyf6dONhqFJt/ovVBxNZtcmMEWv/1D6Tf0nLeEb0P2i/pnSRR4
Oq99LVFjossXtyvtaq06OSiUUZ1zLPvV6AQINg8dWeBOWRcQYhYcEcC2wQ06KShZ
0ahuu7ar5Gym3vuLK6nH+eQrkUievVomN/LpASrYhK32joQ5ypIJej3sICIgJUEP
UoeswJ+Z16f3ECoL1OSnq4A0riiLj1ZGmVHNhM6m/gotKaHNMxsK9zsbqmuU6IT/
P6cR0S+vdigQG8ZNFf5vEyVNXhl8KcaJn6lMD/gMB2rY0qpaeTg4gPfU5wcg8S4Y
C9V//tw3hv0f2n+8kGNmqZrylOQDQWSSo8j8M2SRSXiwOHDoTASd1fyBEIqBAwzn
LvXVg8wQd1WlmM3b0Vrsbzltyh6y4SuKSkmgufYYvC07NknQO5vqvZcNoYbLNea3
76NkFaMHUekSbwVejZgG5HGwbaYBgNdJEdpbWlA3X4yGRVxknQSUyt4dZRnw/HrX
k8x6/wvtw7wht0/DOqz1li7baSsMazqxx+jDdSr1h9xML416Q4loFCLgqQhil8Jq
Em4Hy3A=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGBTCCA+2gAwIBAgIRAJfKe4Zh4aWNt3bv6ZjQwogwDQYJKoZIhvcNAQEMBQAw
gZoxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEzMDEGA1UEAwwq
QW1hem9uIFJEUyBjYS1jZW50cmFsLTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYD
VQQHDAdTZWF0dGxlMCAXDTIxMDUyMTIyMDg1M1oYDzIxMjEwNTIxMjMwODUzWjCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGNhLWNlbnRyYWwtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNV
BAcMB1NlYXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQCpgUH6
Crzd8cOw9prAh2rkQqAOx2vtuI7xX4tmBG4I/um28eBjyVmgwQ1fpq0Zg2nCKS54
Nn0pCmT7f3h6Bvopxn0J45AzXEtajFqXf92NQ3iPth95GVfAJSD7gk2LWMhpmID9
JGQyoGuDPg+hYyr292X6d0madzEktVVGO4mKTF989qEg+tY8+oN0U2fRTrqa2tZp
iYsmg350ynNopvntsJAfpCO/srwpsqHHLNFZ9jvhTU8uW90wgaKO9i31j/mHggCE
+CAOaJCM3g+L8DPl/2QKsb6UkBgaaIwKyRgKSj1IlgrK+OdCBCOgM9jjId4Tqo2j
ZIrrPBGl6fbn1+etZX+2/tf6tegz+yV0HHQRAcKCpaH8AXF44bny9andslBoNjGx
H6R/3ib4FhPrnBMElzZ5i4+eM/cuPC2huZMBXb/jKgRC/QN1Wm3/nah5FWq+yn+N
tiAF10Ga0BYzVhHDEwZzN7gn38bcY5yi/CjDUNpY0OzEe2+dpaBKPlXTaFfn9Nba
CBmXPRF0lLGGtPeTAgjcju+NEcVa82Ht1pqxyu2sDtbu3J5bxp4RKtj+ShwN8nut
Tkf5Ea9rSmHEY13fzgibZlQhXaiFSKA2ASUwgJP19Putm0XKlBCNSGCoECemewxL
+7Y8FszS4Uu4eaIwvXVqUEE2yf+4ex0hqQ1acQIDAQABo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBSeUnXIRxNbYsZLtKomIz4Y1nOZEzAOBgNVHQ8BAf8E
BAMCAYYwDQYJKoZIhvcNAQEMBQADggIBAIpRvxVS0dzoosBh/qw65ghPUGSbP2D4
dm6oYCv5g/zJr4fR7NzEbHOXX5aOQnHbQL4M/7veuOCLNPOW1uXwywMg6gY+dbKe
YtPVA1as8G9sUyadeXyGh2uXGsziMFXyaESwiAXZyiYyKChS3+g26/7jwECFo5vC
XGhWpIO7Hp35Yglp8AnwnEAo/PnuXgyt2nvyTSrxlEYa0jus6GZEZd77pa82U1JH
qFhIgmKPWWdvELA3+ra1nKnvpWM/xX0pnMznMej5B3RT3Y+k61+kWghJE81Ix78T
+tG4jSotgbaL53BhtQWBD1yzbbilqsGE1/DXPXzHVf9yD73fwh2tGWSaVInKYinr
a4tcrB3KDN/PFq0/w5/21lpZjVFyu/eiPj6DmWDuHW73XnRwZpHo/2OFkei5R7cT
rn/YdDD6c1dYtSw5YNnS6hdCQ3sOiB/xbPRN9VWJa6se79uZ9NLz6RMOr73DNnb2
bhIR9Gf7XAA5lYKqQk+A+stoKbIT0F65RnkxrXi/6vSiXfCh/bV6B41cf7MY/6YW
ehserSdjhQamv35rTFdM+foJwUKz1QN9n9KZhPxeRmwqPitAV79PloksOnX25ElN
SlyxdndIoA1wia1HRd26EFm2pqfZ2vtD2EjU3wD42CXX4H8fKVDna30nNFSYF0yn
jGKc3k6UNxpg
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/jCCA+agAwIBAgIQaRHaEqqacXN20e8zZJtmDDANBgkqhkiG9w0BAQwFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIHVzLWVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTI1MjIzODM1WhgPMjEyMTA1MjUyMzM4MzVaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgdXMtZWFzdC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAInfBCaHuvj6Rb5c
L5Wmn1jv2PHtEGMHm+7Z8dYosdwouG8VG2A+BCYCZfij9lIGszrTXkY4O7vnXgru
JUNdxh0Q3M83p4X+bg+gODUs3jf+Z3Oeq7nTOk/2UYvQLcxP4FEXILxDInbQFcIx
yen1ESHggGrjEodgn6nbKQNRfIhjhW+TKYaewfsVWH7EF2pfj+cjbJ6njjgZ0/M9
VZifJFBgat6XUTOf3jwHwkCBh7T6rDpgy19A61laImJCQhdTnHKvzTpxcxiLRh69
ZObypR7W04OAUmFS88V7IotlPmCL8xf7kwxG+gQfvx31+A9IDMsiTqJ1Cc4fYEKg
bL+Vo+2Ii4W2esCTGVYmHm73drznfeKwL+kmIC/Bq+DrZ+veTqKFYwSkpHRyJCEe
U4Zym6POqQ/4LBSKwDUhWLJIlq99bjKX+hNTJykB+Lbcx0ScOP4IAZQoxmDxGWxN
S+lQj+Cx2pwU3S/7+OxlRndZAX/FKgk7xSMkg88HykUZaZ/ozIiqJqSnGpgXCtED
oQ4OJw5ozAr+/wudOawaMwUWQl5asD8fuy/hl5S1nv9XxIc842QJOtJFxhyeMIXt
LVECVw/dPekhMjS3Zo3wwRgYbnKG7YXXT5WMxJEnHu8+cYpMiRClzq2BEP6/MtI2
AZQQUFu2yFjRGL2OZA6IYjxnXYiRAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8w
HQYDVR0OBBYEFADCcQCPX2HmkqQcmuHfiQ2jjqnrMA4GA1UdDwEB/wQEAwIBhjAN
BgkqhkiG9w0BAQwFAAOCAgEASXkGQ2eUmudIKPeOIF7RBryCoPmMOsqP0+1qxF8l
pGkwmrgNDGpmd9s0ArfIVBTc1jmpgB3oiRW9c6n2OmwBKL4UPuQ8O3KwSP0iD2sZ
KMXoMEyphCEzW1I2GRvYDugL3Z9MWrnHkoaoH2l8YyTYvszTvdgxBPpM2x4pSkp+
76d4/eRpJ5mVuQ93nC+YG0wXCxSq63hX4kyZgPxgCdAA+qgFfKIGyNqUIqWgeyTP
n5OgKaboYk2141Rf2hGMD3/hsGm0rrJh7g3C0ZirPws3eeJfulvAOIy2IZzqHUSY
jkFzraz6LEH3IlArT3jUPvWKqvh2lJWnnp56aqxBR7qHH5voD49UpJWY1K0BjGnS
OHcurpp0Yt/BIs4VZeWdCZwI7JaSeDcPMaMDBvND3Ia5Fga0thgYQTG6dE+N5fgF
z+hRaujXO2nb0LmddVyvE8prYlWRMuYFv+Co8hcMdJ0lEZlfVNu0jbm9/GmwAZ+l
9umeYO9yz/uC7edC8XJBglMAKUmVK9wNtOckUWAcCfnPWYLbYa/PqtXBYcxrso5j
iaS/A7iEW51uteHBGrViCy1afGG+hiUWwFlesli+Rq4dNstX3h6h2baWABaAxEVJ
y1RnTQSz6mROT1VmZSgSVO37rgIyY0Hf0872ogcTS+FfvXgBxCxsNWEbiQ/XXva4
0Ws=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtDCCAjqgAwIBAgIRAMyaTlVLN0ndGp4ffwKAfoMwCgYIKoZIzj0EAwMwgZkx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEyMDAGA1UEAwwpQW1h
em9uIFJEUyBtZS1jZW50cmFsLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjIwNTA3MDA0NDM3WhgPMjEyMjA1MDcwMTQ0MzdaMIGZMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMjAwBgNVBAMMKUFtYXpv
biBSRFMgbWUtY2VudHJhbC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAE19nCV1nsI6CohSor13+B25cr
zg+IHdi9Y3L7ziQnHWI6yjBazvnKD+oC71aRRlR8b5YXsYGUQxWzPLHN7EGPcSGv
bzA9SLG1KQYCJaQ0m9Eg/iGrwKWOgylbhVw0bCxoo0IwQDAPBgNVHRMBAf8EBTAD
AQH/MB0GA1UdDgQWBBS4KsknsJXM9+QPEkBdZxUPaLr11zAOBgNVHQ8BAf8EBAMC
AYYwCgYIKoZIzj0EAwMDaAAwZQIxAJaRgrYIEfXQMZQQDxMTYS0azpyWSseQooXo
L3nYq4OHGBgYyQ9gVjvRYWU85PXbfgIwdi82DtANQFkCu+j+BU0JBY/uRKPEeYzo
JG92igKIcXPqCoxIJ7lJbbzmuf73gQu5
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAJwCobx0Os8F7ihbJngxrR8wDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBtZS1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MjAxNzE1MzNaGA8yMTIxMDUyMDE4MTUzM1owgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBtZS1zb3V0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBANukKwlm+ZaI
Y5MkWGbEVLApEyLmlrHLEg8PfiiEa9ts7jssQcin3bzEPdTqGr5jo91ONoZ3ccWq
xJgg1W3bLu5CAO2CqIOXTXHRyCO/u0Ch1FGgWB8xETPSi3UHt/Vn1ltdO6DYdbDU
mYgwzYrvLBdRCwxsb9o+BuYQHVFzUYonqk/y9ujz3gotzFq7r55UwDTA1ita3vb4
eDKjIb4b1M4Wr81M23WHonpje+9qkkrAkdQcHrkgvSCV046xsq/6NctzwCUUNsgF
7Q1a8ut5qJEYpz5ta8vI1rqFqAMBqCbFjRYlmAoTTpFPOmzAVxV+YoqTrW5A16su
/2SXlMYfJ/n/ad/QfBNPPAAQMpyOr2RCL/YiL/PFZPs7NxYjnZHNWxMLSPgFyI+/
t2klnn5jR76KJK2qimmaXedB90EtFsMRUU1e4NxH9gDuyrihKPJ3aVnZ35mSipvR
/1KB8t8gtFXp/VQaz2sg8+uxPMKB81O37fL4zz6Mg5K8+aq3ejBiyHucpFGnsnVB
3kQWeD36ONkybngmgWoyPceuSWm1hQ0Z7VRAQX+KlxxSaHmSaIk1XxZu9h9riQHx
fMuev6KXjRn/CjCoUTn+7eFrt0dT5GryQEIZP+nA0oq0LKxogigHNZlwAT4flrqb
JUfZJrqgoce5HjZSXl10APbtPjJi0fW9AgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFEfV+LztI29OVDRm0tqClP3NrmEWMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEAvSNe+0wuk53KhWlRlRf2x/97H2Q76X3anzF0
5fOSVm022ldALzXMzqOfdnoKIhAu2oVKiHHKs7mMas+T6TL+Mkphx0CYEVxFE3PG
061q3CqJU+wMm9W9xsB79oB2XG47r1fIEywZZ3GaRsatAbjcNOT8uBaATPQAfJFN
zjFe4XyN+rA4cFrYNvfHTeu5ftrYmvks7JlRaJgEGWsz+qXux7uvaEEVPqEumd2H
uYeaRNOZ2V23R009X5lbgBFx9tq5VDTnKhQiTQ2SeT0rc1W3Dz5ik6SbQQNP3nSR
0Ywy7r/sZ3fcDyfFiqnrVY4Ympfvb4YW2PZ6OsQJbzH6xjdnTG2HtzEU30ngxdp1
WUEF4zt6rjJCp7QBUqXgdlHvJqYu6949qtWjEPiFN9uSsRV2i1YDjJqN52dLjAPn
AipJKo8x1PHTwUzuITqnB9BdP+5TlTl8biJfkEf/+08eWDTLlDHr2VrZLOLompTh
bS5OrhDmqA2Q+O+EWrTIhMflwwlCpR9QYM/Xwvlbad9H0FUHbJsCVNaru3wGOgWo
tt3dNSK9Lqnv/Ej9K9v6CRr36in4ylJKivhJ5B9E7ABHg7EpBJ1xi7O5eNDkNoJG
+pFyphJq3AkBR2U4ni2tUaTAtSW2tks7IaiDV+UMtqZyGabT5ISQfWLLtLHSWn2F
Tspdjbg=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIECTCCAvGgAwIBAgIRAJZFh4s9aZGzKaTMLrSb4acwDQYJKoZIhvcNAQELBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBCZXRhIHVzLWVhc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTE4MjEyODQxWhgPMjA2MTA1MTgyMjI4NDFa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgQmV0YSB1cy1lYXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA
17i2yoU6diep+WrqxIn2CrDEO2NdJVwWTSckx4WMZlLpkQDoymSmkNHjq9ADIApD
A31Cx+843apL7wub8QkFZD0Tk7/ThdHWJOzcAM3ov98QBPQfOC1W5zYIIRP2F+vQ
TRETHQnLcW3rLv0NMk5oQvIKpJoC9ett6aeVrzu+4cU4DZVWYlJUoC/ljWzCluau
8blfW0Vwin6OB7s0HCG5/wijQWJBU5SrP/KAIPeQi1GqG5efbqAXDr/ple0Ipwyo
Xjjl73LenGUgqpANlC9EAT4i7FkJcllLPeK3NcOHjuUG0AccLv1lGsHAxZLgjk/x
z9ZcnVV9UFWZiyJTKxeKPwIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1Ud
DgQWBBRWyMuZUo4gxCR3Luf9/bd2AqZ7CjAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZI
hvcNAQELBQADggEBAIqN2DlIKlvDFPO0QUZQVFbsi/tLdYM98/vvzBpttlTGVMyD
gJuQeHVz+MnhGIwoCGOlGU3OOUoIlLAut0+WG74qYczn43oA2gbMd7HoD7oL/IGg
njorBwJVcuuLv2G//SqM3nxGcLRtkRnQ+lvqPxMz9+0fKFUn6QcIDuF0QSfthLs2
WSiGEPKO9c9RSXdRQ4pXA7c3hXng8P4A2ZmdciPne5Nu4I4qLDGZYRrRLRkNTrOi
TyS6r2HNGUfgF7eOSeKt3NWL+mNChcYj71/Vycf5edeczpUgfnWy9WbPrK1svKyl
aAs2xg+X6O8qB+Mnj2dNBzm+lZIS3sIlm+nO9sg=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAPAlEk8VJPmEzVRRaWvTh2AwCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyB1cy1lYXN0LTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTI1MjI0MTU1WhgPMjEyMTA1MjUyMzQxNTVaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgdXMtZWFzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEx5xjrup8II4HOJw15NTnS3H5yMrQGlbj
EDA5MMGnE9DmHp5dACIxmPXPMe/99nO7wNdl7G71OYPCgEvWm0FhdvVUeTb3LVnV
BnaXt32Ek7/oxGk1T+Df03C+W0vmuJ+wo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBTGXmqBWN/1tkSea4pNw0oHrjk2UDAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIxAIqqZWCSrIkZ7zsv/FygtAusW6yvlL935YAWYPVXU30m
jkMFLM+/RJ9GMvnO8jHfCgIwB+whlkcItzE9CRQ6CsMo/d5cEHDUu/QW6jSIh9BR
OGh9pTYPVkUbBiKPA7lVVhre
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/zCCA+egAwIBAgIRAJGY9kZITwfSRaAS/bSBOw8wDQYJKoZIhvcNAQEMBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBzYS1lYXN0LTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE4MTEyMFoYDzIxMjEwNTE5MTkxMTIwWjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIHNhLWVhc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDe2vlDp6Eo4WQi
Wi32YJOgdXHhxTFrLjB9SRy22DYoMaWfginJIwJcSR8yse8ZDQuoNhERB9LRggAE
eng23mhrfvtL1yQkMlZfBu4vG1nOb22XiPFzk7X2wqz/WigdYNBCqa1kK3jrLqPx
YUy7jk2oZle4GLVRTNGuMfcid6S2hs3UCdXfkJuM2z2wc3WUlvHoVNk37v2/jzR/
hSCHZv5YHAtzL/kLb/e64QkqxKll5QmKhyI6d7vt6Lr1C0zb+DmwxUoJhseAS0hI
dRk5DklMb4Aqpj6KN0ss0HAYqYERGRIQM7KKA4+hxDMUkJmt8KqWKZkAlCZgflzl
m8NZ31o2cvBzf6g+VFHx+6iVrSkohVQydkCxx7NJ743iPKsh8BytSM4qU7xx4OnD
H2yNXcypu+D5bZnVZr4Pywq0w0WqbTM2bpYthG9IC4JeVUvZ2mDc01lqOlbMeyfT
og5BRPLDXdZK8lapo7se2teh64cIfXtCmM2lDSwm1wnH2iSK+AWZVIM3iE45WSGc
vZ+drHfVgjJJ5u1YrMCWNL5C2utFbyF9Obw9ZAwm61MSbPQL9JwznhNlCh7F2ANW
ZHWQPNcOAJqzE4uVcJB1ZeVl28ORYY1668lx+s9yYeMXk3QQdj4xmdnvoBFggqRB
ZR6Z0D7ZohADXe024RzEo1TukrQgKQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBT7Vs4Y5uG/9aXnYGNMEs6ycPUT3jAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQEMBQADggIBACN4Htp2PvGcQA0/sAS+qUVWWJoAXSsu8Pgc6Gar
7tKVlNJ/4W/a6pUV2Xo/Tz3msg4yiE8sMESp2k+USosD5n9Alai5s5qpWDQjrqrh
76AGyF2nzve4kIN19GArYhm4Mz/EKEG1QHYvBDGgXi3kNvL/a2Zbybp+3LevG+q7
xtx4Sz9yIyMzuT/6Y7ijtiMZ9XbuxGf5wab8UtwT3Xq1UradJy0KCkzRJAz/Wy/X
HbTkEvKSaYKExH6sLo0jqdIjV/d2Io31gt4e0Ly1ER2wPyFa+pc/swu7HCzrN+iz
A2ZM4+KX9nBvFyfkHLix4rALg+WTYJa/dIsObXkdZ3z8qPf5A9PXlULiaa1mcP4+
rokw74IyLEYooQ8iSOjxumXhnkTS69MAdGzXYE5gnHokABtGD+BB5qLhtLt4fqAp
8AyHpQWMyV42M9SJLzQ+iOz7kAgJOBOaVtJI3FV/iAg/eqWVm3yLuUTWDxSHrKuL
N19+pSjF6TNvUSFXwEa2LJkfDqIOCE32iOuy85QY//3NsgrSQF6UkSPa95eJrSGI
3hTRYYh3Up2GhBGl1KUy7/o0k3KRZTk4s38fylY8bZ3TakUOH5iIGoHyFVVcp361
Pyy25SzFSmNalWoQd9wZVc/Cps2ldxhcttM+WLkFNzprd0VJa8qTz8vYtHP0ouDN
nWS0
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCTCCA/GgAwIBAgIRAOY7gfcBZgR2tqfBzMbFQCUwDQYJKoZIhvcNAQEMBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtNCBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjIwNTI1MTY1NDU5WhgPMjEyMjA1MjUxNzU0NTla
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtc291dGhlYXN0LTQgUm9vdCBDQSBSU0E0MDk2IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEA
lfxER43FuLRdL08bddF0YhbCP+XXKj1A/TFMXmd2My8XDei8rPXFYyyjMig9+xZw
uAsIxLwz8uiA26CKA8bCZKg5VG2kTeOJAfvBJaLv1CZefs3Z4Uf1Sjvm6MF2yqEj
GoORfyfL9HiZFTDuF/hcjWoKYCfMuG6M/wO8IbdICrX3n+BiYQJu/pFO660Mg3h/
8YBBWYDbHoCiH/vkqqJugQ5BM3OI5nsElW51P1icEEqti4AZ7JmtSv9t7fIFBVyR
oaEyOgpp0sm193F/cDJQdssvjoOnaubsSYm1ep3awZAUyGN/X8MBrPY95d0hLhfH
Ehc5Icyg+hsosBljlAyksmt4hFQ9iBnWIz/ZTfGMck+6p3HVL9RDgvluez+rWv59
8q7omUGsiPApy5PDdwI/Wt/KtC34/2sjslIJfvgifdAtkRPkhff1WEwER00ADrN9
eGGInaCpJfb1Rq8cV2n00jxg7DcEd65VR3dmIRb0bL+jWK62ni/WdEyomAOMfmGj
aWf78S/4rasHllWJ+QwnaUYY3u6N8Cgio0/ep4i34FxMXqMV3V0/qXdfhyabi/LM
wCxNo1Dwt+s6OtPJbwO92JL+829QAxydfmaMTeHBsgMPkG7RwAekeuatKGHNsc2Z
x2Q4C2wVvOGAhcHwxfM8JfZs3nDSZJndtVVnFlUY0UECAwEAAaNCMEAwDwYDVR0T
AQH/BAUwAwEB/zAdBgNVHQ4EFgQUpnG7mWazy6k97/tb5iduRB3RXgQwDgYDVR0P
AQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQCDLqq1Wwa9Tkuv7vxBnIeVvvFF
ecTn+P+wJxl9Qa2ortzqTHZsBDyJO62d04AgBwiDXkJ9a+bthgG0H1J7Xee8xqv1
xyX2yKj24ygHjspLotKP4eDMdDi5TYq+gdkbPmm9Q69B1+W6e049JVGXvWG8/7kU
igxeuCYwtCCdUPRLf6D8y+1XMGgVv3/DSOHWvTg3MJ1wJ3n3+eve3rjGdRYWZeJu
k21HLSZYzVrCtUsh2YAeLnUbSxVuT2Xr4JehYe9zW5HEQ8Je/OUfnCy9vzoN/ITw
osAH+EBJQey7RxEDqMwCaRefH0yeHFcnOll0OXg/urnQmwbEYzQ1uutJaBPsjU0J
Qf06sMxI7GiB5nPE+CnI2sM6A9AW9kvwexGXpNJiLxF8dvPQthpOKGcYu6BFvRmt
6ctfXd9b7JJoVqMWuf5cCY6ihpk1e9JTlAqu4Eb/7JNyGiGCR40iSLvV28un9wiE
plrdYxwcNYq851BEu3r3AyYWw/UW1AKJ5tM+/Gtok+AphMC9ywT66o/Kfu44mOWm
L3nSLSWEcgfUVgrikpnyGbUnGtgCmHiMlUtNVexcE7OtCIZoVAlCGKNu7tyuJf10
Qlk8oIIzfSIlcbHpOYoN79FkLoDNc2er4Gd+7w1oPQmdAB0jBJnA6t0OUBPKdDdE
Ufff2jrbfbzECn1ELg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCDCCA/CgAwIBAgIQIuO1A8LOnmc7zZ/vMm3TrDANBgkqhkiG9w0BAQwFADCB
nDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTUwMwYDVQQDDCxB
bWF6b24gUkRTIGFwLXNvdXRoZWFzdC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4G
A1UEBwwHU2VhdHRsZTAgFw0yMTA1MjQyMDQ2MThaGA8yMTIxMDUyNDIxNDYxOFow
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMiBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDq
qRHKbG8ZK6/GkGm2cenznEF06yHwI1gD5sdsHjTgekDZ2Dl9RwtDmUH2zFuIQwGj
SeC7E2iKwrJRA5wYzL9/Vk8NOILEKQOP8OIKUHbc7q8rEtjs401KcU6pFBBEdO9G
CTiRhogq+8mhC13AM/UriZJbKhwgM2UaDOzAneGMhQAGjH8z83NsNcPxpYVE7tqM
sch5yLtIJLkJRusrmQQTeHUev16YNqyUa+LuFclFL0FzFCimkcxUhXlbfEKXbssS
yPzjiv8wokGyo7+gA0SueceMO2UjfGfute3HlXZDcNvBbkSY+ver41jPydyRD6Qq
oEkh0tyIbPoa3oU74kwipJtz6KBEA3u3iq61OUR0ENhR2NeP7CSKrC24SnQJZ/92
qxusrbyV/0w+U4m62ug/o4hWNK1lUcc2AqiBOvCSJ7qpdteTFxcEIzDwYfERDx6a
d9+3IPvzMb0ZCxBIIUFMxLTF7yAxI9s6KZBBXSZ6tDcCCYIgEysEPRWMRAcG+ye/
fZVn9Vnzsj4/2wchC2eQrYpb1QvG4eMXA4M5tFHKi+/8cOPiUzJRgwS222J8YuDj
yEBval874OzXk8H8Mj0JXJ/jH66WuxcBbh5K7Rp5oJn7yju9yqX6qubY8gVeMZ1i
u4oXCopefDqa35JplQNUXbWwSebi0qJ4EK0V8F9Q+QIDAQABo0IwQDAPBgNVHRMB
Af8EBTADAQH/MB0GA1UdDgQWBBT4ysqCxaPe7y+g1KUIAenqu8PAgzAOBgNVHQ8B
Af8EBAMCAYYwDQYJKoZIhvcNAQEMBQADggIBALU8WN35KAjPZEX65tobtCDQFkIO
uJjv0alD7qLB0i9eY80C+kD87HKqdMDJv50a5fZdqOta8BrHutgFtDm+xo5F/1M3
u5/Vva5lV4xy5DqPajcF4Mw52czYBmeiLRTnyPJsU93EQIC2Bp4Egvb6LI4cMOgm
4pY2hL8DojOC5PXt4B1/7c1DNcJX3CMzHDm4SMwiv2MAxSuC/cbHXcWMk+qXdrVx
+ayLUSh8acaAOy3KLs1MVExJ6j9iFIGsDVsO4vr4ZNsYQiyHjp+L8ops6YVBO5AT
k/pI+axHIVsO5qiD4cFWvkGqmZ0gsVtgGUchZaacboyFsVmo6QPrl28l6LwxkIEv
GGJYvIBW8sfqtGRspjfX5TlNy5IgW/VOwGBdHHsvg/xpRo31PR3HOFw7uPBi7cAr
FiZRLJut7af98EB2UvovZnOh7uIEGPeecQWeOTQfJeWet2FqTzFYd0NUMgqPuJx1
vLKferP+ajAZLJvVnW1J7Vccx/pm0rMiUJEf0LRb/6XFxx7T2RGjJTi0EzXODTYI
gnLfBBjnolQqw+emf4pJ4pAtly0Gq1KoxTG2QN+wTd4lsCMjnelklFDjejwnl7Uy
vtxzRBAu/hi/AqDkDFf94m6j+edIrjbi9/JDFtQ9EDlyeqPgw0qwi2fwtJyMD45V
fejbXelUSJSzDIdY
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCTCCA/GgAwIBAgIRAN7Y9G9i4I+ZaslPobE7VL4wDQYJKoZIhvcNAQEMBQAw
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1ub3J0aGVhc3QtMiBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwIBcNMjEwNTIwMTYzMzIzWhgPMjEyMTA1MjAxNzMzMjNa
MIGcMQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywg
SW5jLjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExNTAzBgNVBAMM
LEFtYXpvbiBSRFMgYXAtbm9ydGhlYXN0LTIgUm9vdCBDQSBSU0E0MDk2IEcxMRAw
DgYDVQQHDAdTZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEA
4BEPCiIfiK66Q/qa8k+eqf1Q3qsa6Xuu/fPkpuStXVBShhtXd3eqrM0iT4Xxs420
Va0vSB3oZ7l86P9zYfa60n6PzRxdYFckYX330aI7L/oFIdaodB/C9szvROI0oLG+
6RwmIF2zcprH0cTby8MiM7G3v9ykpq27g4WhDC1if2j8giOQL3oHpUaByekZNIHF
dIllsI3RkXmR3xmmxoOxJM1B9MZi7e1CvuVtTGOnSGpNCQiqofehTGwxCN2wFSK8
xysaWlw48G0VzZs7cbxoXMH9QbMpb4tpk0d+T8JfAPu6uWO9UwCLWWydf0CkmA/+
D50/xd1t33X9P4FEaPSg5lYbHXzSLWn7oLbrN2UqMLaQrkoEBg/VGvzmfN0mbflw
+T87bJ/VEOVNlG+gepyCTf89qIQVWOjuYMox4sK0PjzZGsYEuYiq1+OUT3vk/e5K
ag1fCcq2Isy4/iwB2xcXrsQ6ljwdk1fc+EmOnjGKrhuOHJY3S+RFv4ToQBsVyYhC
XGaC3EkqIX0xaCpDimxYhFjWhpDXAjG/zJ+hRLDAMCMhl/LPGRk/D1kzSbPmdjpl
lEMK5695PeBvEBTQdBQdOiYgOU3vWU6tzwwHfiM2/wgvess/q0FDAHfJhppbgbb9
3vgsIUcsvoC5o29JvMsUxsDRvsAfEmMSDGkJoA/X6GECAwEAAaNCMEAwDwYDVR0T
AQH/BAUwAwEB/zAdBgNVHQ4EFgQUgEWm1mZCbGD6ytbwk2UU1aLaOUUwDgYDVR0P
AQH/BAQDAgGGMA0GCSqGSIb3DQEBDAUAA4ICAQBb4+ABTGBGwxK1U/q4g8JDqTQM
1Wh8Oz8yAk4XtPJMAmCctxbd81cRnSnePWw/hxViLVtkZ/GsemvXfqAQyOn1coN7
QeYSw+ZOlu0j2jEJVynmgsR7nIRqE7QkCyZAU+d2FTJUfmee+IiBiGyFGgxz9n7A
JhBZ/eahBbiuoOik/APW2JWLh0xp0W0GznfJ8lAlaQTyDa8iDXmVtbJg9P9qzkvl
FgPXQttzEOyooF8Pb2LCZO4kUz+1sbU7tHdr2YE+SXxt6D3SBv+Yf0FlvyWLiqVk
GDEOlPPTDSjAWgKnqST8UJ0RDcZK/v1ixs7ayqQJU0GUQm1I7LGTErWXHMnCuHKe
UKYuiSZwmTcJ06NgdhcCnGZgPq13ryMDqxPeltQc3n5eO7f1cL9ERYLDLOzm6A9P
oQ3MfcVOsbHgGHZWaPSeNrQRN9xefqBXH0ZPasgcH9WJdsLlEjVUXoultaHOKx3b
UCCb+d3EfqF6pRT488ippOL6bk7zNubwhRa/+y4wjZtwe3kAX78ACJVcjPobH9jZ
ErySads5zdQeaoee5wRKdp3TOfvuCe4bwLRdhOLCHWzEcXzY3g/6+ppLvNom8o+h
Bh5X26G6KSfr9tqhQ3O9IcbARjnuPbvtJnoPY0gz3EHHGPhy0RNW8i2gl3nUp0ah
PtjwbKW0hYAhIttT0Q==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtzCCAj2gAwIBAgIQQRBQTs6Y3H1DDbpHGta3lzAKBggqhkjOPQQDAzCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC0zIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDYxMTAwMTI0M1oYDzIxMjEwNjExMDExMjQzWjCBmzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTQwMgYDVQQDDCtBbWF6
b24gUkRTIGFwLXNvdXRoZWFzdC0zIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEs0942Xj4m/gKA+WA6F5h
AHYuek9eGpzTRoLJddM4rEV1T3eSueytMVKOSlS3Ub9IhyQrH2D8EHsLYk9ktnGR
pATk0kCYTqFbB7onNo070lmMJmGT/Q7NgwC8cySChFxbo0IwQDAPBgNVHRMBAf8E
BTADAQH/MB0GA1UdDgQWBBQ20iKBKiNkcbIZRu0y1uoF1yJTEzAOBgNVHQ8BAf8E
BAMCAYYwCgYIKoZIzj0EAwMDaAAwZQIwYv0wTSrpQTaPaarfLN8Xcqrqu3hzl07n
FrESIoRw6Cx77ZscFi2/MV6AFyjCV/TlAjEAhpwJ3tpzPXpThRML8DMJYZ3YgMh3
CMuLqhPpla3cL0PhybrD27hJWl29C4el6aMO
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrDCCAjOgAwIBAgIQGcztRyV40pyMKbNeSN+vXTAKBggqhkjOPQQDAzCBljEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMS8wLQYDVQQDDCZBbWF6
b24gUkRTIHVzLWVhc3QtMiBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTAgFw0yMTA1MjEyMzE1NTZaGA8yMTIxMDUyMjAwMTU1NlowgZYxCzAJBgNV
BAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYD
VQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1hem9uIFJE
UyB1cy1lYXN0LTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1NlYXR0bGUw
djAQBgcqhkjOPQIBBgUrgQQAIgNiAAQfDcv+GGRESD9wT+I5YIPRsD3L+/jsiIis
Tr7t9RSbFl+gYpO7ZbDXvNbV5UGOC5lMJo/SnqFRTC6vL06NF7qOHfig3XO8QnQz
6T5uhhrhnX2RSY3/10d2kTyHq3ZZg3+jQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYD
VR0OBBYEFLDyD3PRyNXpvKHPYYxjHXWOgfPnMA4GA1UdDwEB/wQEAwIBhjAKBggq
hkjOPQQDAwNnADBkAjB20HQp6YL7CqYD82KaLGzgw305aUKw2aMrdkBR29J183jY
6Ocj9+Wcif9xnRMS+7oCMAvrt03rbh4SU9BohpRUcQ2Pjkh7RoY0jDR4Xq4qzjNr
5UFr3BXpFvACxXF51BksGQ==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjWgAwIBAgIQeKbS5zvtqDvRtwr5H48cAjAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIG1lLXNvdXRoLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTIwMTcxOTU1WhgPMjEyMTA1MjAxODE5NTVaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgbWUtc291dGgtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABEKjgUaAPmUlRMEQdBC7BScAGosJ1zRV
LDd38qTBjzgmwBfQJ5ZfGIvyEK5unB09MB4e/3qqK5I/L6Qn5Px/n5g4dq0c7MQZ
u7G9GBYm90U3WRJBf7lQrPStXaRnS4A/O6NCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUNKcAbGEIn03/vkwd8g6jNyiRdD4wDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2cAMGQCMHIeTrjenCSYuGC6txuBt/0ZwnM/ciO9kHGWVCoK8QLs
jGghb5/YSFGZbmQ6qpGlSAIwVOQgdFfTpEfe5i+Vs9frLJ4QKAfc27cTNYzRIM0I
E+AJgK4C4+DiyyMzOpiCfmvq
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGCDCCA/CgAwIBAgIQSFkEUzu9FYgC5dW+5lnTgjANBgkqhkiG9w0BAQwFADCB
nDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTUwMwYDVQQDDCxB
bWF6b24gUkRTIGFwLXNvdXRoZWFzdC0zIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4G
A1UEBwwHU2VhdHRsZTAgFw0yMTA2MTEwMDA4MzZaGA8yMTIxMDYxMTAxMDgzNlow
gZwxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTE1MDMGA1UEAwws
QW1hem9uIFJEUyBhcC1zb3V0aGVhc3QtMyBSb290IENBIFJTQTQwOTYgRzExEDAO
BgNVBAcMB1NlYXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQDx
my5Qmd8zdwaI/KOKV9Xar9oNbhJP5ED0JCiigkuvCkg5qM36klszE8JhsUj40xpp
vQw9wkYW4y+C8twBpzKGBvakqMnoaVUV7lOCKx0RofrnNwkZCboTBB4X/GCZ3fIl
YTybS7Ehi1UuiaZspIT5A2jidoA8HiBPk+mTg1UUkoWS9h+MEAPa8L4DY6fGf4pO
J1Gk2cdePuNzzIrpm2yPto+I8MRROwZ3ha7ooyymOXKtz2c7jEHHJ314boCXAv9G
cdo27WiebewZkHHH7Zx9iTIVuuk2abyVSzvLVeGv7Nuy4lmSqa5clWYqWsGXxvZ2
0fZC5Gd+BDUMW1eSpW7QDTk3top6x/coNoWuLSfXiC5ZrJkIKimSp9iguULgpK7G
abMMN4PR+O+vhcB8E879hcwmS2yd3IwcPTl3QXxufqeSV58/h2ibkqb/W4Bvggf6
5JMHQPlPHOqMCVFIHP1IffIo+Of7clb30g9FD2j3F4qgV3OLwEDNg/zuO1DiAvH1
L+OnmGHkfbtYz+AVApkAZrxMWwoYrwpauyBusvSzwRE24vLTd2i80ZDH422QBLXG
rN7Zas8rwIiBKacJLYtBYETw8mfsNt8gb72aIQX6cZOsphqp6hUtKaiMTVgGazl7
tBXqbB+sIv3S9X6bM4cZJKkMJOXbnyCCLZFYv8TurwIDAQABo0IwQDAPBgNVHRMB
Af8EBTADAQH/MB0GA1UdDgQWBBTOVtaS1b/lz6yJDvNk65vEastbQTAOBgNVHQ8B
Af8EBAMCAYYwDQYJKoZIhvcNAQEMBQADggIBABEONg+TmMZM/PrYGNAfB4S41zp1
3CVjslZswh/pC4kgXSf8cPJiUOzMwUevuFQj7tCqxQtJEygJM2IFg4ViInIah2kh
xlRakEGGw2dEVlxZAmmLWxlL1s1lN1565t5kgVwM0GVfwYM2xEvUaby6KDVJIkD3
aM6sFDBshvVA70qOggM6kU6mwTbivOROzfoIQDnVaT+LQjHqY/T+ok6IN0YXXCWl
Favai8RDjzLDFwXSRvgIK+1c49vlFFY4W9Efp7Z9tPSZU1TvWUcKdAtV8P2fPHAS
vAZ+g9JuNfeawhEibjXkwg6Z/yFUueQCQOs9TRXYogzp5CMMkfdNJF8byKYqHscs
UosIcETnHwqwban99u35sWcoDZPr6aBIrz7LGKTJrL8Nis8qHqnqQBXu/fsQEN8u
zJ2LBi8sievnzd0qI0kaWmg8GzZmYH1JCt1GXSqOFkI8FMy2bahP7TUQR1LBUKQ3
hrOSqldkhN+cSAOnvbQcFzLr+iEYEk34+NhcMIFVE+51KJ1n6+zISOinr6mI3ckX
6p2tmiCD4Shk2Xx/VTY/KGvQWKFcQApWezBSvDNlGe0yV71LtLf3dr1pr4ofo7cE
rYucCJ40bfxEU/fmzYdBF32xP7AOD9U0FbOR3Mcthc6Z6w20WFC+zru8FGY08gPf
WT1QcNdw7ntUJP/w
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrzCCAjWgAwIBAgIQARky6+5PNFRkFVOp3Ob1CTAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LXNvdXRoLTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjIwNTIzMTg0MTI4WhgPMjEyMjA1MjMxOTQxMjdaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgZXUtc291dGgtMiBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABNVGL5oF7cfIBxKyWd2PVK/S5yQfaJY3
QFHWvEdt6951n9JhiiPrHzfVHsxZp1CBjILRMzjgRbYWmc8qRoLkgGE7htGdwudJ
Fa/WuKzO574Prv4iZXUnVGTboC7JdvKbh6NCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUgDeIIEKynwUbNXApdIPnmRWieZwwDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2gAMGUCMEOOJfucrST+FxuqJkMZyCM3gWGZaB+/w6+XUAJC6hFM
uSTY0F44/bERkA4XhH+YGAIxAIpJQBakCA1/mXjsTnQ+0El9ty+LODp8ibkn031c
8DKDS7pR9UK7ZYdR6zFg3ZCjQw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjOgAwIBAgIQJvkWUcYLbnxtuwnyjMmntDAKBggqhkjOPQQDAzCBljEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMS8wLQYDVQQDDCZBbWF6
b24gUkRTIGV1LXdlc3QtMyBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTAgFw0yMTA1MjUyMjI2MTJaGA8yMTIxMDUyNTIzMjYxMlowgZYxCzAJBgNV
BAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMwEQYD
VQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1hem9uIFJE
UyBldS13ZXN0LTMgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1NlYXR0bGUw
djAQBgcqhkjOPQIBBgUrgQQAIgNiAARENn8uHCyjn1dFax4OeXxvbV861qsXFD9G
DshumTmFzWWHN/69WN/AOsxy9XN5S7Cgad4gQgeYYYgZ5taw+tFo/jQvCLY//uR5
uihcLuLJ78opvRPvD9kbWZ6oXfBtFkWjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYD
VR0OBBYEFKiK3LpoF+gDnqPldGSwChBPCYciMA4GA1UdDwEB/wQEAwIBhjAKBggq
hkjOPQQDAwNpADBmAjEA+7qfvRlnvF1Aosyp9HzxxCbN7VKu+QXXPhLEBWa5oeWW
UOcifunf/IVLC4/FGCsLAjEAte1AYp+iJyOHDB8UYkhBE/1sxnFaTiEPbvQBU0wZ
SuwWVLhu2wWDuSW+K7tTuL8p
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/zCCAuegAwIBAgIRAKeDpqX5WFCGNo94M4v69sUwDQYJKoZIhvcNAQELBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBldS13ZXN0LTMgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNTIyMTgzM1oYDzIwNjEwNTI1MjMxODMzWjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LXdlc3QtMyBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCcKOTEMTfzvs4H
WtJR8gI7GXN6xesulWtZPv21oT+fLGwJ+9Bv8ADCGDDrDxfeH/HxJmzG9hgVAzVn
4g97Bn7q07tGZM5pVi96/aNp11velZT7spOJKfJDZTlGns6DPdHmx48whpdO+dOb
6+eR0VwCIv+Vl1fWXgoACXYCoKjhxJs+R+fwY//0JJ1YG8yjZ+ghLCJmvlkOJmE1
TCPUyIENaEONd6T+FHGLVYRRxC2cPO65Jc4yQjsXvvQypoGgx7FwD5voNJnFMdyY
754JGPOOe/SZdepN7Tz7UEq8kn7NQSbhmCsgA/Hkjkchz96qN/YJ+H/okiQUTNB0
eG9ogiVFAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFFjayw9Y
MjbxfF14XAhMM2VPl0PfMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0BAQsFAAOC
AQEAAtmx6d9+9CWlMoU0JCirtp4dSS41bBfb9Oor6GQ8WIr2LdfZLL6uES/ubJPE
1Sh5Vu/Zon5/MbqLMVrfniv3UpQIof37jKXsjZJFE1JVD/qQfRzG8AlBkYgHNEiS
VtD4lFxERmaCkY1tjKB4Dbd5hfhdrDy29618ZjbSP7NwAfnwb96jobCmMKgxVGiH
UqsLSiEBZ33b2hI7PJ6iTJnYBWGuiDnsWzKRmheA4nxwbmcQSfjbrNwa93w3caL2
v/4u54Kcasvcu3yFsUwJygt8z43jsGAemNZsS7GWESxVVlW93MJRn6M+MMakkl9L
tWaXdHZ+KUV7LhfYLb0ajvb40w==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBDCCAuygAwIBAgIQJ5oxPEjefCsaESSwrxk68DANBgkqhkiG9w0BAQsFADCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGV1LWNlbnRyYWwtMiBSb290IENBIFJTQTIwNDggRzExEDAOBgNV
BAcMB1NlYXR0bGUwIBcNMjIwNjA2MjExNzA1WhgPMjA2MjA2MDYyMjE3MDVaMIGa
MQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5j
LjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMzAxBgNVBAMMKkFt
YXpvbiBSRFMgZXUtY2VudHJhbC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UE
BwwHU2VhdHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBALTQt5eX
g+VP3BjO9VBkWJhE0GfLrU/QIk32I6WvrnejayTrlup9H1z4QWlXF7GNJrqScRMY
KhJHlcP05aPsx1lYco6pdFOf42ybXyWHHJdShj4A5glU81GTT+VrXGzHSarLmtua
eozkQgPpDsSlPt0RefyTyel7r3Cq+5K/4vyjCTcIqbfgaGwTU36ffjM1LaPCuE4O
nINMeD6YuImt2hU/mFl20FZ+IZQUIFZZU7pxGLqTRz/PWcH8tDDxnkYg7tNuXOeN
JbTpXrw7St50/E9ZQ0llGS+MxJD8jGRAa/oL4G/cwnV8P2OEPVVkgN9xDDQeieo0
3xkzolkDkmeKOnUCAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQU
bwu8635iQGQMRanekesORM8Hkm4wDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEB
CwUAA4IBAQAgN6LE9mUgjsj6xGCX1afYE69fnmCjjb0rC6eEe1mb/QZNcyw4XBIW
6+zTXo4mjZ4ffoxb//R0/+vdTE7IvaLgfAZgFsLKJCtYDDstXZj8ujQnGR9Pig3R
W+LpNacvOOSJSawNQq0Xrlcu55AU4buyD5VjcICnfF1dqBMnGTnh27m/scd/ZMx/
kapHZ/fMoK2mAgSX/NvUKF3UkhT85vSSM2BTtET33DzCPDQTZQYxFBa4rFRmFi4c
BLlmIReiCGyh3eJhuUUuYAbK6wLaRyPsyEcIOLMQmZe1+gAFm1+1/q5Ke9ugBmjf
PbTWjsi/lfZ5CdVAhc5lmZj/l5aKqwaS
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAKKPTYKln9L4NTx9dpZGUjowCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyBldS13ZXN0LTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTIxMjI1NTIxWhgPMjEyMTA1MjEyMzU1MjFaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgZXUtd2VzdC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAE/owTReDvaRqdmbtTzXbyRmEpKCETNj6O
hZMKH0F8oU9Tmn8RU7kQQj6xUKEyjLPrFBN7c+26TvrVO1KmJAvbc8bVliiJZMbc
C0yV5PtJTalvlMZA1NnciZuhxaxrzlK1o0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBT4i5HaoHtrs7Mi8auLhMbKM1XevDAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIxAK9A+8/lFdX4XJKgfP+ZLy5ySXC2E0Spoy12Gv2GdUEZ
p1G7c1KbWVlyb1d6subzkQIwKyH0Naf/3usWfftkmq8SzagicKz5cGcEUaULq4tO
GzA/AMpr63IDBAqkZbMDTCmH
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrzCCAjWgAwIBAgIQTgIvwTDuNWQo0Oe1sOPQEzAKBggqhkjOPQQDAzCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LW5vcnRoLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTI0MjEwNjM4WhgPMjEyMTA1MjQyMjA2MzhaMIGXMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpvbiBS
RFMgZXUtbm9ydGgtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwHU2VhdHRs
ZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABJuzXLU8q6WwSKXBvx8BbdIi3mPhb7Xo
rNJBfuMW1XRj5BcKH1ZoGaDGw+BIIwyBJg8qNmCK8kqIb4cH8/Hbo3Y+xBJyoXq/
cuk8aPrxiNoRsKWwiDHCsVxaK9L7GhHHAqNCMEAwDwYDVR0TAQH/BAUwAwEB/zAd
BgNVHQ4EFgQUYgcsdU4fm5xtuqLNppkfTHM2QMYwDgYDVR0PAQH/BAQDAgGGMAoG
CCqGSM49BAMDA2gAMGUCMQDz/Rm89+QJOWJecYAmYcBWCcETASyoK1kbr4vw7Hsg
7Ew3LpLeq4IRmTyuiTMl0gMCMAa0QSjfAnxBKGhAnYxcNJSntUyyMpaXzur43ec0
3D8npJghwC4DuICtKEkQiI5cSg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAORIGqQXLTcbbYT2upIsSnQwDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBldS1zb3V0aC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMjA1MjMxODM0MjJaGA8yMTIyMDUyMzE5MzQyMlowgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBldS1zb3V0aC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAPKukwsW2s/h
1k+Hf65pOP0knVBnOnMQyT1mopp2XHGdXznj9xS49S30jYoUnWccyXgD983A1bzu
w4fuJRHg4MFdz/NWTgXvy+zy0Roe83OPIJjUmXnnzwUHQcBa9vl6XUO65iQ3pbSi
fQfNDFXD8cvuXbkezeADoy+iFAlzhXTzV9MD44GTuo9Z3qAXNGHQCrgRSCL7uRYt
t1nfwboCbsVRnElopn2cTigyVXE62HzBUmAw1GTbAZeFAqCn5giBWYAfHwTUldRL
6eEa6atfsS2oPNus4ZENa1iQxXq7ft+pMdNt0qKXTCZiiCZjmLkY0V9kWwHTRRF8
r+75oSL//3di43QnuSCgjwMRIeWNtMud5jf3eQzSBci+9njb6DrrSUbx7blP0srg
94/C/fYOp/0/EHH34w99Th14VVuGWgDgKahT9/COychLOubXUT6vD1As47S9KxTv
yYleVKwJnF9cVjepODN72fNlEf74BwzgSIhUmhksmZSeJBabrjSUj3pdyo/iRZN/
CiYz9YPQ29eXHPQjBZVIUqWbOVfdwsx0/Xu5T1e7yyXByQ3/oDulahtcoKPAFQ3J
ee6NJK655MdS7pM9hJnU2Rzu3qZ/GkM6YK7xTlMXVouPUZov/VbiaCKbqYDs8Dg+
UKdeNXAT6+BMleGQzly1X7vjhgeA8ugVAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFJdaPwpCf78UolFTEn6GO85/QwUIMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEAWkxHIT3mers5YnZRSVjmpxCLivGj1jMB9VYC
iKqTAeIvD0940L0YaZgivQll5pue8UUcQ6M2uCdVVAsNJdmQ5XHIYiGOknYPtxzO
aO+bnZp7VIZw/vJ49hvH6RreA2bbxYMZO/ossYdcWsWbOKHFrRmAw0AhtK/my51g
obV7eQg+WmlE5Iqc75ycUsoZdc3NimkjBi7LQoNP1HMvlLHlF71UZhQDdq+/WdV7
0zmg+epkki1LjgMmuPyb+xWuYkFKT1/faX+Xs62hIm5BY+aI4if4RuQ+J//0pOSs
UajrjTo+jLGB8A96jAe8HaFQenbwMjlaHRDAF0wvbkYrMr5a6EbneAB37V05QD0Y
Rh4L4RrSs9DX2hbSmS6iLDuPEjanHKzglF5ePEvnItbRvGGkynqDVlwF+Bqfnw8l
0i8Hr1f1/LP1c075UjkvsHlUnGgPbLqA0rDdcxF8Fdlv1BunUjX0pVlz10Ha5M6P
AdyWUOneOfaA5G7jjv7i9qg3r99JNs1/Lmyg/tV++gnWTAsSPFSSEte81kmPhlK3
2UtAO47nOdTtk+q4VIRAwY1MaOR7wTFZPfer1mWs4RhKNu/odp8urEY87iIzbMWT
QYO/4I6BGj9rEWNGncvR5XTowwIthMCj2KWKM3Z/JxvjVFylSf+s+FFfO1bNIm6h
u3UBpZI=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtDCCAjmgAwIBAgIQenQbcP/Zbj9JxvZ+jXbRnTAKBggqhkjOPQQDAzCBmTEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTIwMAYDVQQDDClBbWF6
b24gUkRTIGV1LWNlbnRyYWwtMSBSb290IENBIEVDQzM4NCBHMTEQMA4GA1UEBwwH
U2VhdHRsZTAgFw0yMTA1MjEyMjMzMjRaGA8yMTIxMDUyMTIzMzMyNFowgZkxCzAJ
BgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMuMRMw
EQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEyMDAGA1UEAwwpQW1hem9u
IFJEUyBldS1jZW50cmFsLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwdjAQBgcqhkjOPQIBBgUrgQQAIgNiAATlBHiEM9LoEb1Hdnd5j2VpCDOU
5nGuFoBD8ROUCkFLFh5mHrHfPXwBc63heW9WrP3qnDEm+UZEUvW7ROvtWCTPZdLz
Z4XaqgAlSqeE2VfUyZOZzBSgUUJk7OlznXfkCMOjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFDT/ThjQZl42Nv/4Z/7JYaPNMly2MA4GA1UdDwEB/wQEAwIB
hjAKBggqhkjOPQQDAwNpADBmAjEAnZWmSgpEbmq+oiCa13l5aGmxSlfp9h12Orvw
Dq/W5cENJz891QD0ufOsic5oGq1JAjEAp5kSJj0MxJBTHQze1Aa9gG4sjHBxXn98
4MP1VGsQuhfndNHQb4V0Au7OWnOeiobq
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/zCCAuegAwIBAgIRAMgnyikWz46xY6yRgiYwZ3swDQYJKoZIhvcNAQELBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBldS13ZXN0LTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMDE2NDkxMloYDzIwNjEwNTIwMTc0OTEyWjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LXdlc3QtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCi8JYOc9cYSgZH
gYPxLk6Xcc7HqzamvsnjYU98Dcb98y6iDqS46Ra2Ne02MITtU5MDL+qjxb8WGDZV
RUA9ZS69tkTO3gldW8QdiSh3J6hVNJQW81F0M7ZWgV0gB3n76WCmfT4IWos0AXHM
5v7M/M4tqVmCPViQnZb2kdVlM3/Xc9GInfSMCgNfwHPTXl+PXX+xCdNBePaP/A5C
5S0oK3HiXaKGQAy3K7VnaQaYdiv32XUatlM4K2WS4AMKt+2cw3hTCjlmqKRHvYFQ
veWCXAuc+U5PQDJ9SuxB1buFJZhT4VP3JagOuZbh5NWpIbOTxlAJOb5pGEDuJTKi
1gQQQVEFAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYEFNXm+N87
OFxK9Af/bjSxDCiulGUzMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0BAQsFAAOC
AQEAkqIbkgZ45spvrgRQ6n9VKzDLvNg+WciLtmVrqyohwwJbj4pYvWwnKQCkVc7c
hUOSBmlSBa5REAPbH5o8bdt00FPRrD6BdXLXhaECKgjsHe1WW08nsequRKD8xVmc
8bEX6sw/utBeBV3mB+3Zv7ejYAbDFM4vnRsWtO+XqgReOgrl+cwdA6SNQT9oW3e5
rSQ+VaXgJtl9NhkiIysq9BeYigxqS/A13pHQp0COMwS8nz+kBPHhJTsajHCDc8F4
HfLi6cgs9G0gaRhT8FCH66OdGSqn196sE7Y3bPFFFs/3U+vxvmQgoZC6jegQXAg5
Prxd+VNXtNI/azitTysQPumH7A==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEBTCCAu2gAwIBAgIRAO8bekN7rUReuNPG8pSTKtEwDQYJKoZIhvcNAQELBQAw
gZoxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEzMDEGA1UEAwwq
QW1hem9uIFJEUyBldS1jZW50cmFsLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYD
VQQHDAdTZWF0dGxlMCAXDTIxMDUyMTIyMjM0N1oYDzIwNjEwNTIxMjMyMzQ3WjCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGV1LWNlbnRyYWwtMSBSb290IENBIFJTQTIwNDggRzExEDAOBgNV
BAcMB1NlYXR0bGUwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCTTYds
Tray+Q9VA5j5jTh5TunHKFQzn68ZbOzdqaoi/Rq4ohfC0xdLrxCpfqn2TGDHN6Zi
2qGK1tWJZEd1H0trhzd9d1CtGK+3cjabUmz/TjSW/qBar7e9MA67/iJ74Gc+Ww43
A0xPNIWcL4aLrHaLm7sHgAO2UCKsrBUpxErOAACERScVYwPAfu79xeFcX7DmcX+e
lIqY16pQAvK2RIzrekSYfLFxwFq2hnlgKHaVgZ3keKP+nmXcXmRSHQYUUr72oYNZ
HcNYl2+gxCc9ccPEHM7xncVEKmb5cWEWvVoaysgQ+osi5f5aQdzgC2X2g2daKbyA
XL/z5FM9GHpS5BJjAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8wHQYDVR0OBBYE
FBDAiJ7Py9/A9etNa/ebOnx5l5MGMA4GA1UdDwEB/wQEAwIBhjANBgkqhkiG9w0B
AQsFAAOCAQEALMh/+81fFPdJV/RrJUeoUvFCGMp8iaANu97NpeJyKitNOv7RoeVP
WjivS0KcCqZaDBs+p6IZ0sLI5ZH098LDzzytcfZg0PsGqUAb8a0MiU/LfgDCI9Ee
jsOiwaFB8k0tfUJK32NPcIoQYApTMT2e26lPzYORSkfuntme2PTHUnuC7ikiQrZk
P+SZjWgRuMcp09JfRXyAYWIuix4Gy0eZ4rpRuaTK6mjAb1/LYoNK/iZ/gTeIqrNt
l70OWRsWW8jEmSyNTIubGK/gGGyfuZGSyqoRX6OKHESkP6SSulbIZHyJ5VZkgtXo
2XvyRyJ7w5pFyoofrL3Wv0UF8yt/GDszmg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/zCCA+egAwIBAgIRAMDk/F+rrhdn42SfE+ghPC8wDQYJKoZIhvcNAQEMBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBldS13ZXN0LTIgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMTIyNTEyMloYDzIxMjEwNTIxMjM1MTIyWjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LXdlc3QtMiBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQC2twMALVg9vRVu
VNqsr6N8thmp3Dy8jEGTsm3GCQ+C5P2YcGlD/T/5icfWW84uF7Sx3ezcGlvsqFMf
Ukj9sQyqtz7qfFFugyy7pa/eH9f48kWFHLbQYm9GEgbYBIrWMp1cy3vyxuMCwQN4
DCncqU+yNpy0CprQJEha3PzY+3yJOjDQtc3zr99lyECCFJTDUucxHzyQvX89eL74
uh8la0lKH3v9wPpnEoftbrwmm5jHNFdzj7uXUHUJ41N7af7z7QUfghIRhlBDiKtx
5lYZemPCXajTc3ryDKUZC/b+B6ViXZmAeMdmQoPE0jwyEp/uaUcdp+FlUQwCfsBk
ayPFEApTWgPiku2isjdeTVmEgL8bJTDUZ6FYFR7ZHcYAsDzcwHgIu3GGEMVRS3Uf
ILmioiyly9vcK4Sa01ondARmsi/I0s7pWpKflaekyv5boJKD/xqwz9lGejmJHelf
8Od2TyqJScMpB7Q8c2ROxBwqwB72jMCEvYigB+Wnbb8RipliqNflIGx938FRCzKL
UQUBmNAznR/yRRL0wHf9UAE/8v9a09uZABeiznzOFAl/frHpgdAbC00LkFlnwwgX
g8YfEFlkp4fLx5B7LtoO6uVNFVimLxtwirpyKoj3G4M/kvSTux8bTw0heBCmWmKR
57MS6k7ODzbv+Kpeht2hqVZCNFMxoQIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBRuMnDhJjoj7DcKALj+HbxEqj3r6jAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQEMBQADggIBALSnXfx72C3ldhBP5kY4Mo2DDaGQ8FGpTOOiD95d
0rf7I9LrsBGVqu/Nir+kqqP80PB70+Jy9fHFFigXwcPBX3MpKGxK8Cel7kVf8t1B
4YD6A6bqlzP+OUL0uGWfZpdpDxwMDI2Flt4NEldHgXWPjvN1VblEKs0+kPnKowyg
jhRMgBbD/y+8yg0fIcjXUDTAw/+INcp21gWaMukKQr/8HswqC1yoqW9in2ijQkpK
2RB9vcQ0/gXR0oJUbZQx0jn0OH8Agt7yfMAnJAdnHO4M3gjvlJLzIC5/4aGrRXZl
JoZKfJ2fZRnrFMi0nhAYDeInoS+Rwx+QzaBk6fX5VPyCj8foZ0nmqvuYoydzD8W5
mMlycgxFqS+DUmO+liWllQC4/MnVBlHGB1Cu3wTj5kgOvNs/k+FW3GXGzD3+rpv0
QTLuwSbMr+MbEThxrSZRSXTCQzKfehyC+WZejgLb+8ylLJUA10e62o7H9PvCrwj+
ZDVmN7qj6amzvndCP98sZfX7CFZPLfcBd4wVIjHsFjSNEwWHOiFyLPPG7cdolGKA
lOFvonvo4A1uRc13/zFeP0Xi5n5OZ2go8aOOeGYdI2vB2sgH9R2IASH/jHmr0gvY
0dfBCcfXNgrS0toq0LX/y+5KkKOxh52vEYsJLdhqrveuZhQnsFEm/mFwjRXkyO7c
2jpC
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGADCCA+igAwIBAgIQYe0HgSuFFP9ivYM2vONTrTANBgkqhkiG9w0BAQwFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGV1LXNvdXRoLTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE4MzMyMVoYDzIxMjEwNTE5MTkzMzIxWjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGV1LXNvdXRoLTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIICIjANBgkqhkiG9w0BAQEFAAOCAg8AMIICCgKCAgEAuO7QPKfPMTo2
POQWvzDLwi5f++X98hGjORI1zkN9kotCYH5pAzSBwBPoMNaIfedgmsIxGHj2fq5G
4oXagNhNuGP79Zl6uKW5H7S74W7aWM8C0s8zuxMOI4GZy5h2IfQk3m/3AzZEX5w8
UtNPkzo2feDVOkerHT+j+vjXgAxZ4wHnuMDcRT+K4r9EXlAH6X9b/RO0JlfEwmNz
xlqqGxocq9qRC66N6W0HF2fNEAKP84n8H80xcZBOBthQORRi8HSmKcPdmrvwCuPz
M+L+j18q6RAVaA0ABbD0jMWcTf0UvjUfBStn5mvu/wGlLjmmRkZsppUTRukfwqXK
yltUsTq0tOIgCIpne5zA4v+MebbR5JBnsvd4gdh5BI01QH470yB7BkUefZ9bobOm
OseAAVXcYFJKe4DAA6uLDrqOfFSxV+CzVvEp3IhLRaik4G5MwI/h2c/jEYDqkg2J
HMflxc2gcSMdk7E5ByLz5f6QrFfSDFk02ZJTs4ssbbUEYohht9znPMQEaWVqATWE
3n0VspqZyoBNkH/agE5GiGZ/k/QyeqzMNj+c9kr43Upu8DpLrz8v2uAp5xNj3YVg
ihaeD6GW8+PQoEjZ3mrCmH7uGLmHxh7Am59LfEyNrDn+8Rq95WvkmbyHSVxZnBmo
h/6O3Jk+0/QhIXZ2hryMflPcYWeRGH0CAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB
/zAdBgNVHQ4EFgQU2eFK7+R3x/me8roIBNxBrplkM6EwDgYDVR0PAQH/BAQDAgGG
MA0GCSqGSIb3DQEBDAUAA4ICAQB5gWFe5s7ObQFj1fTO9L6gYgtFhnwdmxU0q8Ke
HWCrdFmyXdC39qdAFOwM5/7fa9zKmiMrZvy9HNvCXEp4Z7z9mHhBmuqPZQx0qPgU
uLdP8wGRuWryzp3g2oqkX9t31Z0JnkbIdp7kfRT6ME4I4VQsaY5Y3mh+hIHOUvcy
p+98i3UuEIcwJnVAV9wTTzrWusZl9iaQ1nSYbmkX9bBssJ2GmtW+T+VS/1hJ/Q4f
AlE3dOQkLFoPPb3YRWBHr2n1LPIqMVwDNAuWavRA2dSfaLl+kzbn/dua7HTQU5D4
b2Fu2vLhGirwRJe+V7zdef+tI7sngXqjgObyOeG5O2BY3s+um6D4fS0Th3QchMO7
0+GwcIgSgcjIjlrt6/xJwJLE8cRkUUieYKq1C4McpZWTF30WnzOPUzRzLHkcNzNA
0A7sKMK6QoYWo5Rmo8zewUxUqzc9oQSrYADP7PEwGncLtFe+dlRFx+PA1a+lcIgo
1ZGfXigYtQ3VKkcknyYlJ+hN4eCMBHtD81xDy9iP2MLE41JhLnoB2rVEtewO5diF
7o95Mwl84VMkLhhHPeGKSKzEbBtYYBifHNct+Bst8dru8UumTltgfX6urH3DN+/8
JF+5h3U8oR2LL5y76cyeb+GWDXXy9zoQe2QvTyTy88LwZq1JzujYi2k8QiLLhFIf
FEv9Bg==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICsDCCAjagAwIBAgIRAMgApnfGYPpK/fD0dbN2U4YwCgYIKoZIzj0EAwMwgZcx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwnQW1h
em9uIFJEUyBldS1zb3V0aC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMCAXDTIxMDUxOTE4MzgxMVoYDzIxMjEwNTE5MTkzODExWjCBlzELMAkG
A1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4xEzAR
BgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6b24g
UkRTIGV1LXNvdXRoLTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1NlYXR0
bGUwdjAQBgcqhkjOPQIBBgUrgQQAIgNiAAQfEWl6d4qSuIoECdZPp+39LaKsfsX7
THs3/RrtT0+h/jl3bjZ7Qc68k16x+HGcHbaayHfqD0LPdzH/kKtNSfQKqemdxDQh
Z4pwkixJu8T1VpXZ5zzCvBXCl75UqgEFS92jQjBAMA8GA1UdEwEB/wQFMAMBAf8w
HQYDVR0OBBYEFFPrSNtWS5JU+Tvi6ABV231XbjbEMA4GA1UdDwEB/wQEAwIBhjAK
BggqhkjOPQQDAwNoADBlAjEA+a7hF1IrNkBd2N/l7IQYAQw8chnRZDzh4wiGsZsC
6A83maaKFWUKIb3qZYXFSi02AjAbp3wxH3myAmF8WekDHhKcC2zDvyOiKLkg9Y6v
ZVmyMR043dscQbcsVoacOYv198c=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICtDCCAjqgAwIBAgIRAPhVkIsQ51JFhD2kjFK5uAkwCgYIKoZIzj0EAwMwgZkx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEyMDAGA1UEAwwpQW1h
em9uIFJEUyBldS1jZW50cmFsLTIgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjIwNjA2MjEyOTE3WhgPMjEyMjA2MDYyMjI5MTdaMIGZMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMjAwBgNVBAMMKUFtYXpv
biBSRFMgZXUtY2VudHJhbC0yIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEA5xnIEBtG5b2nmbj49UEwQza
yX0844fXjccYzZ8xCDUe9dS2XOUi0aZlGblgSe/3lwjg8fMcKXLObGGQfgIx1+5h
AIBjORis/dlyN5q/yH4U5sjS8tcR0GDGVHrsRUZCo0IwQDAPBgNVHRMBAf8EBTAD
AQH/MB0GA1UdDgQWBBRK+lSGutXf4DkTjR3WNfv4+KeNFTAOBgNVHQ8BAf8EBAMC
AYYwCgYIKoZIzj0EAwMDaAAwZQIxAJ4NxQ1Gerqr70ZrnUqc62Vl8NNqTzInamCG
Kce3FTsMWbS9qkgrjZkO9QqOcGIw/gIwSLrwUT+PKr9+H9eHyGvpq9/3AIYSnFkb
Cf3dyWPiLKoAtLFwjzB/CkJlsAS1c8dS
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/jCCA+agAwIBAgIQGZH12Q7x41qIh9vDu9ikTjANBgkqhkiG9w0BAQwFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIGV1LXdlc3QtMyBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTI1MjIyMjMzWhgPMjEyMTA1MjUyMzIyMzNaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgZXUtd2VzdC0zIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAMqE47sHXWzdpuqj
JHb+6jM9tDbQLDFnYjDWpq4VpLPZhb7xPNh9gnYYTPKG4avG421EblAHqzy9D2pN
1z90yKbIfUb/Sy2MhQbmZomsObhONEra06fJ0Dydyjswf1iYRp2kwpx5AgkVoNo7
3dlws73zFjD7ImKvUx2C7B75bhnw2pJWkFnGcswl8fZt9B5Yt95sFOKEz2MSJE91
kZlHtya19OUxZ/cSGci4MlOySzqzbGwUqGxEIDlY8I39VMwXaYQ8uXUN4G780VcL
u46FeyRGxZGz2n3hMc805WAA1V5uir87vuirTvoSVREET97HVRGVVNJJ/FM6GXr1
VKtptybbo81nefYJg9KBysxAa2Ao2x2ry/2ZxwhS6VZ6v1+90bpZA1BIYFEDXXn/
dW07HSCFnYSlgPtSc+Muh15mdr94LspYeDqNIierK9i4tB6ep7llJAnq0BU91fM2
JPeqyoTtc3m06QhLf68ccSxO4l8Hmq9kLSHO7UXgtdjfRVaffngopTNk8qK7bIb7
LrgkqhiQw/PRCZjUdyXL153/fUcsj9nFNe25gM4vcFYwH6c5trd2tUl31NTi1MfG
Mgp3d2dqxQBIYANkEjtBDMy3SqQLIo9EymqmVP8xx2A/gCBgaxvMAsI6FSWRoC7+
hqJ8XH4mFnXSHKtYMe6WPY+/XZgtAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMBAf8w
HQYDVR0OBBYEFIkXqTnllT/VJnI2NqipA4XV8rh1MA4GA1UdDwEB/wQEAwIBhjAN
BgkqhkiG9w0BAQwFAAOCAgEAKjSle8eenGeHgT8pltWCw/HzWyQruVKhfYIBfKJd
MhV4EnH5BK7LxBIvpXGsFUrb0ThzSw0fn0zoA9jBs3i/Sj6KyeZ9qUF6b8ycDXd+
wHonmJiQ7nk7UuMefaYAfs06vosgl1rI7eBHC0itexIQmKh0aX+821l4GEgEoSMf
loMFTLXv2w36fPHHCsZ67ODldgcZbKNnpCTX0YrCwEYO3Pz/L398btiRcWGrewrK
jdxAAyietra8DRno1Zl87685tfqc6HsL9v8rVw58clAo9XAQvT+fmSOFw/PogRZ7
OMHUat3gu/uQ1M5S64nkLLFsKu7jzudBuoNmcJysPlzIbqJ7vYc82OUGe9ucF3wi
3tbKQ983hdJiTExVRBLX/fYjPsGbG3JtPTv89eg2tjWHlPhCDMMxyRKl6isu2RTq
6VT489Z2zQrC33MYF8ZqO1NKjtyMAMIZwxVu4cGLkVsqFmEV2ScDHa5RadDyD3Ok
m+mqybhvEVm5tPgY6p0ILPMN3yvJsMSPSvuBXhO/X5ppNnpw9gnxpwbjQKNhkFaG
M5pkADZ14uRguOLM4VthSwUSEAr5VQYCFZhEwK+UOyJAGiB/nJz6IxL5XBNUXmRM
Hl8Xvz4riq48LMQbjcVQj0XvH941yPh+P8xOi00SGaQRaWp55Vyr4YKGbV0mEDz1
r1o=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIF/zCCA+egAwIBAgIRAKwYju1QWxUZpn6D1gOtwgQwDQYJKoZIhvcNAQEMBQAw
gZcxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEwMC4GA1UEAwwn
QW1hem9uIFJEUyBldS13ZXN0LTEgUm9vdCBDQSBSU0E0MDk2IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyMDE2NTM1NFoYDzIxMjEwNTIwMTc1MzU0WjCBlzEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdBbWF6
b24gUkRTIGV1LXdlc3QtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwggIiMA0GCSqGSIb3DQEBAQUAA4ICDwAwggIKAoICAQCKdBP1U4lqWWkc
Cb25/BKRTsvNVnISiKocva8GAzJyKfcGRa85gmgu41U+Hz6+39K+XkRfM0YS4BvQ
F1XxWT0bNyypuvwCvmYShSTjN1TY0ltncDddahTajE/4MdSOZb/c98u0yt03cH+G
hVwRyT50h0v/UEol50VfwcVAEZEgcQQYhf1IFUFlIvKpmDOqLuFakOnc7c9akK+i
ivST+JO1tgowbnNkn2iLlSSgUWgb1gjaOsNfysagv1RXdlyPw3EyfwkFifAQvF2P
Q0ayYZfYS640cccv7efM1MSVyFHR9PrrDsF/zr2S2sGPbeHr7R/HwLl+S5J/l9N9
y0rk6IHAWV4dEkOvgpnuJKURwA48iu1Hhi9e4moNS6eqoK2KmY3VFpuiyWcA73nH
GSmyaH+YuMrF7Fnuu7GEHZL/o6+F5cL3mj2SJJhL7sz0ryf5Cs5R4yN9BIEj/f49
wh84pM6nexoI0Q4wiSFCxWiBpjSmOK6h7z6+2utaB5p20XDZHhxAlmlx4vMuWtjh
XckgRFxc+ZpVMU3cAHUpVEoO49e/+qKEpPzp8Xg4cToKw2+AfTk3cmyyXQfGwXMQ
ZUHNZ3w9ILMWihGCM2aGUsLcGDRennvNmnmin/SENsOQ8Ku0/a3teEzwV9cmmdYz
5iYs1YtgPvKFobY6+T2RXXh+A5kprwIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/
MB0GA1UdDgQWBBSyUrsQVnKmA8z6/2Ech0rCvqpNmTAOBgNVHQ8BAf8EBAMCAYYw
DQYJKoZIhvcNAQEMBQADggIBAFlj3IFmgiFz5lvTzFTRizhVofhTJsGr14Yfkuc7
UrXPuXOwJomd4uot2d/VIeGJpfnuS84qGdmQyGewGTJ9inatHsGZgHl9NHNWRwKZ
lTKTbBiq7aqgtUSFa06v202wpzU+1kadxJJePrbABxiXVfOmIW/a1a4hPNcT3syH
FIEg1+CGsp71UNjBuwg3JTKWna0sLSKcxLOSOvX1fzxK5djzVpEsvQMB4PSAzXca
vENgg2ErTwgTA+4s6rRtiBF9pAusN1QVuBahYP3ftrY6f3ycS4K65GnqscyfvKt5
YgjtEKO3ZeeX8NpubMbzC+0Z6tVKfPFk/9TXuJtwvVeqow0YMrLLyRiYvK7EzJ97
rrkxoKnHYQSZ+rH2tZ5SE392/rfk1PJL0cdHnkpDkUDO+8cKsFjjYKAQSNC52sKX
74AVh6wMwxYwVZZJf2/2XxkjMWWhKNejsZhUkTISSmiLs+qPe3L67IM7GyKm9/m6
R3r8x6NGjhTsKH64iYJg7AeKeax4b2e4hBb6GXFftyOs7unpEOIVkJJgM6gh3mwn
R7v4gwFbLKADKt1vHuerSZMiTuNTGhSfCeDM53XI/mjZl2HeuCKP1mCDLlaO+gZR
Q/G+E0sBKgEX4xTkAc3kgkuQGfExdGtnN2U2ehF80lBHB8+2y2E+xWWXih/ZyIcW
wOx+
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGBDCCA+ygAwIBAgIQM4C8g5iFRucSWdC8EdqHeDANBgkqhkiG9w0BAQwFADCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGV1LWNlbnRyYWwtMSBSb290IENBIFJTQTQwOTYgRzExEDAOBgNV
BAcMB1NlYXR0bGUwIBcNMjEwNTIxMjIyODI2WhgPMjEyMTA1MjEyMzI4MjZaMIGa
MQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5j
LjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMzAxBgNVBAMMKkFt
YXpvbiBSRFMgZXUtY2VudHJhbC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBANeTsD/u
6saPiY4Sg0GlJlMXMBltnrcGAEkwq34OKQ0bCXqcoNJ2rcAMmuFC5x9Ho1Y3YzB7
NO2GpIh6bZaO76GzSv4cnimcv9n/sQSYXsGbPD+bAtnN/RvNW1avt4C0q0/ghgF1
VFS8JihIrgPYIArAmDtGNEdl5PUrdi9y6QGggbRfidMDdxlRdZBe1C18ZdgERSEv
UgSTPRlVczONG5qcQkUGCH83MMqL5MKQiby/Br5ZyPq6rxQMwRnQ7tROuElzyYzL
7d6kke+PNzG1mYy4cbYdjebwANCtZ2qYRSUHAQsOgybRcSoarv2xqcjO9cEsDiRU
l97ToadGYa4VVERuTaNZxQwrld4mvzpyKuirqZltOqg0eoy8VUsaRPL3dc5aChR0
dSrBgRYmSAClcR2/2ZCWpXemikwgt031Dsc0A/+TmVurrsqszwbr0e5xqMow9LzO
MI/JtLd0VFtoOkL/7GG2tN8a+7gnLFxpv+AQ0DH5n4k/BY/IyS+H1erqSJhOTQ11
vDOFTM5YplB9hWV9fp5PRs54ILlHTlZLpWGs3I2BrJwzRtg/rOlvsosqcge9ryai
AKm2j+JBg5wJ19R8oxRy8cfrNTftZePpISaLTyV2B16w/GsSjqixjTQe9LRN2DHk
cC+HPqYyzW2a3pUVyTGHhW6a7YsPBs9yzt6hAgMBAAGjQjBAMA8GA1UdEwEB/wQF
MAMBAf8wHQYDVR0OBBYEFIqA8QkOs2cSirOpCuKuOh9VDfJfMA4GA1UdDwEB/wQE
AwIBhjANBgkqhkiG9w0BAQwFAAOCAgEAOUI90mEIsa+vNJku0iUwdBMnHiO4gm7E
5JloP7JG0xUr7d0hypDorMM3zVDAL+aZRHsq8n934Cywj7qEp1304UF6538ByGdz
tkfacJsUSYfdlNJE9KbA4T+U+7SNhj9jvePpVjdQbhgzxITE9f8CxY/eM40yluJJ
PhbaWvOiRagzo74wttlcDerzLT6Y/JrVpWhnB7IY8HvzK+BwAdaCsBUPC3HF+kth
CIqLq7J3YArTToejWZAp5OOI6DLPM1MEudyoejL02w0jq0CChmZ5i55ElEMnapRX
7GQTARHmjgAOqa95FjbHEZzRPqZ72AtZAWKFcYFNk+grXSeWiDgPFOsq6mDg8DDB
0kfbYwKLFFCC9YFmYzR2YrWw2NxAScccUc2chOWAoSNHiqBbHR8ofrlJSWrtmKqd
YRCXzn8wqXnTS3NNHNccqJ6dN+iMr9NGnytw8zwwSchiev53Fpc1mGrJ7BKTWH0t
ZrA6m32wzpMymtKozlOPYoE5mtZEzrzHEXfa44Rns7XIHxVQSXVWyBHLtIsZOrvW
U5F41rQaFEpEeUQ7sQvqUoISfTUVRNDn6GK6YaccEhCji14APLFIvhRQUDyYMIiM
4vll0F/xgVRHTgDVQ8b8sxdhSYlqB4Wc2Ym41YRz+X2yPqk3typEZBpc4P5Tt1/N
89cEIGdbjsA=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQYjbPSg4+RNRD3zNxO1fuKDANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGV1LW5vcnRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUyNDIwNTkyMVoYDzIwNjEwNTI0MjE1OTIxWjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGV1LW5vcnRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA179eQHxcV0YL
XMkqEmhSBazHhnRVd8yICbMq82PitE3BZcnv1Z5Zs/oOgNmMkOKae4tCXO/41JCX
wAgbs/eWWi+nnCfpQ/FqbLPg0h3dqzAgeszQyNl9IzTzX4Nd7JFRBVJXPIIKzlRf
+GmFsAhi3rYgDgO27pz3ciahVSN+CuACIRYnA0K0s9lhYdddmrW/SYeWyoB7jPa2
LmWpAs7bDOgS4LlP2H3eFepBPgNufRytSQUVA8f58lsE5w25vNiUSnrdlvDrIU5n
Qwzc7NIZCx4qJpRbSKWrUtbyJriWfAkGU7i0IoainHLn0eHp9bWkwb9D+C/tMk1X
ERZw2PDGkwIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBSFmR7s
dAblusFN+xhf1ae0KUqhWTAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAHsXOpjPMyH9lDhPM61zYdja1ebcMVgfUvsDvt+w0xKMKPhBzYDMs/cFOi1N
Q8LV79VNNfI2NuvFmGygcvTIR+4h0pqqZ+wjWl3Kk5jVxCrbHg3RBX02QLumKd/i
kwGcEtTUvTssn3SM8bgM0/1BDXgImZPC567ciLvWDo0s/Fe9dJJC3E0G7d/4s09n
OMdextcxFuWBZrBm/KK3QF0ByA8MG3//VXaGO9OIeeOJCpWn1G1PjT1UklYhkg61
EbsTiZVA2DLd1BGzfU4o4M5mo68l0msse/ndR1nEY6IywwpgIFue7+rEleDh6b9d
PYkG1rHVw2I0XDG4o17aOn5E94I=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQC6W4HFghUkkgyQw14a6JljANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGV1LXNvdXRoLTIgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIyMDUyMzE4MTYzMloYDzIwNjIwNTIzMTkxNjMyWjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGV1LXNvdXRoLTIgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiM/t4FV2R9Nx
UQG203UY83jInTa/6TMq0SPyg617FqYZxvz2kkx09x3dmxepUg9ttGMlPgjsRZM5
LCFEi1FWk+hxHzt7vAdhHES5tdjwds3aIkgNEillmRDVrUsbrDwufLaa+MMDO2E1
wQ/JYFXw16WBCCi2g1EtyQ2Xp+tZDX5IWOTnvhZpW8vVDptZ2AcJ5rMhfOYO3OsK
5EF0GGA5ldzuezP+BkrBYGJ4wVKGxeaq9+5AT8iVZrypjwRkD7Y5CurywK3+aBwm
s9Q5Nd8t45JCOUzYp92rFKsCriD86n/JnEvgDfdP6Hvtm0/DkwXK40Wz2q0Zrd0k
mjP054NRPwIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBRR7yqd
SfKcX2Q8GzhcVucReIpewTAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAEszBRDwXcZyNm07VcFwI1Im94oKwKccuKYeJEsizTBsVon8VpEiMwDs+yGu
3p8kBhvkLwWybkD/vv6McH7T5b9jDX2DoOudqYnnaYeypsPH/00Vh3LvKagqzQza
orWLx+0tLo8xW4BtU+Wrn3JId8LvAhxyYXTn9bm+EwPcStp8xGLwu53OPD1RXYuy
uu+3ps/2piP7GVfou7H6PRaqbFHNfiGg6Y+WA0HGHiJzn8uLmrRJ5YRdIOOG9/xi
qTmAZloUNM7VNuurcMM2hWF494tQpsQ6ysg2qPjbBqzlGoOt3GfBTOZmqmwmqtam
K7juWM/mdMQAJ3SMlE5wI8nVdx4=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIICrjCCAjSgAwIBAgIRAL9SdzVPcpq7GOpvdGoM80IwCgYIKoZIzj0EAwMwgZYx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTEvMC0GA1UEAwwmQW1h
em9uIFJEUyBldS13ZXN0LTEgUm9vdCBDQSBFQ0MzODQgRzExEDAOBgNVBAcMB1Nl
YXR0bGUwIBcNMjEwNTIwMTY1ODA3WhgPMjEyMTA1MjAxNzU4MDdaMIGWMQswCQYD
VQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjETMBEG
A1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExLzAtBgNVBAMMJkFtYXpvbiBS
RFMgZXUtd2VzdC0xIFJvb3QgQ0EgRUNDMzg0IEcxMRAwDgYDVQQHDAdTZWF0dGxl
MHYwEAYHKoZIzj0CAQYFK4EEACIDYgAEJWDgXebvwjR+Ce+hxKOLbnsfN5W5dOlP
Zn8kwWnD+SLkU81Eac/BDJsXGrMk6jFD1vg16PEkoSevsuYWlC8xR6FmT6F6pmeh
fsMGOyJpfK4fyoEPhKeQoT23lFIc5Orjo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0G
A1UdDgQWBBSVNAN1CHAz0eZ77qz2adeqjm31TzAOBgNVHQ8BAf8EBAMCAYYwCgYI
KoZIzj0EAwMDaAAwZQIxAMlQeHbcjor49jqmcJ9gRLWdEWpXG8thIf6zfYQ/OEAg
d7GDh4fR/OUk0VfjsBUN/gIwZB0bGdXvK38s6AAE/9IT051cz/wMe9GIrX1MnL1T
1F5OqnXJdiwfZRRTHsRQ/L00
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGBDCCA+ygAwIBAgIQalr16vDfX4Rsr+gfQ4iVFDANBgkqhkiG9w0BAQwFADCB
mjELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTMwMQYDVQQDDCpB
bWF6b24gUkRTIGV1LWNlbnRyYWwtMiBSb290IENBIFJTQTQwOTYgRzExEDAOBgNV
BAcMB1NlYXR0bGUwIBcNMjIwNjA2MjEyNTIzWhgPMjEyMjA2MDYyMjI1MjNaMIGa
MQswCQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5j
LjETMBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMzAxBgNVBAMMKkFt
YXpvbiBSRFMgZXUtY2VudHJhbC0yIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBANbHbFg7
2VhZor1YNtez0VlNFaobS3PwOMcEn45BE3y7HONnElIIWXGQa0811M8V2FnyqnE8
Z5aO1EuvijvWf/3D8DPZkdmAkIfh5hlZYY6Aatr65kEOckwIAm7ZZzrwFogYuaFC
z/q0CW+8gxNK+98H/zeFx+IxiVoPPPX6UlrLvn+R6XYNERyHMLNgoZbbS5gGHk43
KhENVv3AWCCcCc85O4rVd+DGb2vMVt6IzXdTQt6Kih28+RGph+WDwYmf+3txTYr8
xMcCBt1+whyCPlMbC+Yn/ivtCO4LRf0MPZDRQrqTTrFf0h/V0BGEUmMGwuKgmzf5
Kl9ILdWv6S956ioZin2WgAxhcn7+z//sN++zkqLreSf90Vgv+A7xPRqIpTdJ/nWG
JaAOUofBfsDsk4X4SUFE7xJa1FZAiu2lqB/E+y7jnWOvFRalzxVJ2Y+D/ZfUfrnK
4pfKtyD1C6ni1celrZrAwLrJ3PoXPSg4aJKh8+CHex477SRsGj8KP19FG8r0P5AG
8lS1V+enFCNvT5KqEBpDZ/Y5SQAhAYFUX+zH4/n4ql0l/emS+x23kSRrF+yMkB9q
lhC/fMk6Pi3tICBjrDQ8XAxv56hfud9w6+/ljYB2uQ1iUYtlE3JdIiuE+3ws26O8
i7PLMD9zQmo+sVi12pLHfBHQ6RRHtdVRXbXRAgMBAAGjQjBAMA8GA1UdEwEB/wQF
MAMBAf8wHQYDVR0OBBYEFBFot08ipEL9ZUXCG4lagmF53C0/MA4GA1UdDwEB/wQE
AwIBhjANBgkqhkiG9w0BAQwFAAOCAgEAi2mcZi6cpaeqJ10xzMY0F3L2eOKYnlEQ
h6QyhmNKCUF05q5u+cok5KtznzqMwy7TFOZtbVHl8uUX+xvgq/MQCxqFAnuStBXm
gr2dg1h509ZwvTdk7TDxGdftvPCfnPNJBFbMSq4CZtNcOFBg9Rj8c3Yj+Qvwd56V
zWs65BUkDNJrXmxdvhJZjUkMa9vi/oFN+M84xXeZTaC5YDYNZZeW9706QqDbAVES
5ulvKLavB8waLI/lhRBK5/k0YykCMl0A8Togt8D1QsQ0eWWbIM8/HYJMPVFhJ8Wj
vT1p/YVeDA3Bo1iKDOttgC5vILf5Rw1ZEeDxjf/r8A7VS13D3OLjBmc31zxRTs3n
XvHKP9MieQHn9GE44tEYPjK3/yC6BDFzCBlvccYHmqGb+jvDEXEBXKzimdC9mcDl
f4BBQWGJBH5jkbU9p6iti19L/zHhz7qU6UJWbxY40w92L9jS9Utljh4A0LCTjlnR
NQUgjnGC6K+jkw8hj0LTC5Ip87oqoT9w7Av5EJ3VJ4hcnmNMXJJ1DkWYdnytcGpO
DMVITQzzDZRwhbitCVPHagTN2wdi9TEuYE33J0VmFeTc6FSI50wP2aOAZ0Q1/8Aj
bxeM5jS25eaHc2CQAuhrc/7GLnxOcPwdWQb2XWT8eHudhMnoRikVv/KSK3mf6om4
1YfpdH2jp30=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID/jCCAuagAwIBAgIQTDc+UgTRtYO7ZGTQ8UWKDDANBgkqhkiG9w0BAQsFADCB
lzELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTAwLgYDVQQDDCdB
bWF6b24gUkRTIGV1LXdlc3QtMiBSb290IENBIFJTQTIwNDggRzExEDAOBgNVBAcM
B1NlYXR0bGUwIBcNMjEwNTIxMjI0NjI0WhgPMjA2MTA1MjEyMzQ2MjRaMIGXMQsw
CQYDVQQGEwJVUzEiMCAGA1UECgwZQW1hem9uIFdlYiBTZXJ2aWNlcywgSW5jLjET
MBEGA1UECwwKQW1hem9uIFJEUzELMAkGA1UECAwCV0ExMDAuBgNVBAMMJ0FtYXpv
biBSRFMgZXUtd2VzdC0yIFJvb3QgQ0EgUlNBMjA0OCBHMTEQMA4GA1UEBwwHU2Vh
dHRsZTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAM1oGtthQ1YiVIC2
i4u4swMAGxAjc/BZp0yq0eP5ZQFaxnxs7zFAPabEWsrjeDzrRhdVO0h7zskrertP
gblGhfD20JfjvCHdP1RUhy/nzG+T+hn6Takan/GIgs8grlBMRHMgBYHW7tklhjaH
3F7LujhceAHhhgp6IOrpb6YTaTTaJbF3GTmkqxSJ3l1LtEoWz8Al/nL/Ftzxrtez
Vs6ebpvd7sw37sxmXBWX2OlvUrPCTmladw9OrllGXtCFw4YyLe3zozBlZ3cHzQ0q
lINhpRcajTMfZrsiGCkQtoJT+AqVJPS2sHjqsEH8yiySW9Jbq4zyMbM1yqQ2vnnx
MJgoYMcCAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAdBgNVHQ4EFgQUaQG88UnV
JPTI+Pcti1P+q3H7pGYwDgYDVR0PAQH/BAQDAgGGMA0GCSqGSIb3DQEBCwUAA4IB
AQBAkgr75V0sEJimC6QRiTVWEuj2Khy7unjSfudbM6zumhXEU2/sUaVLiYy6cA/x
3v0laDle6T07x9g64j5YastE/4jbzrGgIINFlY0JnaYmR3KZEjgi1s1fkRRf3llL
PJm9u4Q1mbwAMQK/ZjLuuRcL3uRIHJek18nRqT5h43GB26qXyvJqeYYpYfIjL9+/
YiZAbSRRZG+Li23cmPWrbA1CJY121SB+WybCbysbOXzhD3Sl2KSZRwSw4p2HrFtV
1Prk0dOBtZxCG9luf87ultuDZpfS0w6oNBAMXocgswk24ylcADkkFxBWW+7BETn1
EpK+t1Lm37mU4sxtuha00XAi
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIEADCCAuigAwIBAgIQcY44/8NUvBwr6LlHfRy7KjANBgkqhkiG9w0BAQsFADCB
mDELMAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIElu
Yy4xEzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChB
bWF6b24gUkRTIGV1LXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQH
DAdTZWF0dGxlMCAXDTIxMDUxOTE4MjcxOFoYDzIwNjEwNTE5MTkyNzE4WjCBmDEL
MAkGA1UEBhMCVVMxIjAgBgNVBAoMGUFtYXpvbiBXZWIgU2VydmljZXMsIEluYy4x
EzARBgNVBAsMCkFtYXpvbiBSRFMxCzAJBgNVBAgMAldBMTEwLwYDVQQDDChBbWF6
b24gUkRTIGV1LXNvdXRoLTEgUm9vdCBDQSBSU0EyMDQ4IEcxMRAwDgYDVQQHDAdT
ZWF0dGxlMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEA0UaBeC+Usalu
EtXnV7+PnH+gi7/71tI/jkKVGKuhD2JDVvqLVoqbMHRh3+wGMvqKCjbHPcC2XMWv
566fpAj4UZ9CLB5fVzss+QVNTl+FH2XhEzigopp+872ajsNzcZxrMkifxGb4i0U+
t0Zi+UrbL5tsfP2JonKR1crOrbS6/DlzHBjIiJazGOQcMsJjNuTOItLbMohLpraA
/nApa3kOvI7Ufool1/34MG0+wL3UUA4YkZ6oBJVxjZvvs6tI7Lzz/SnhK2widGdc
snbLqBpHNIZQSorVoiwcFaRBGYX/uzYkiw44Yfa4cK2V/B5zgu1Fbr0gbI2am4eh
yVYyg4jPawIDAQABo0IwQDAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBS9gM1m
IIjyh9O5H/7Vj0R/akI7UzAOBgNVHQ8BAf8EBAMCAYYwDQYJKoZIhvcNAQELBQAD
ggEBAF0Sm9HC2AUyedBVnwgkVXMibnYChOzz7T+0Y+fOLXYAEXex2s8oqGeZdGYX
JHkjBn7JXu7LM+TpTbPbFFDoc1sgMguD/ls+8XsqAl1CssW+amryIL+jfcfbgQ+P
ICwEUD9hGdjBgJ5WcuS+qqxHsEIlFNci3HxcxfBa9VsWs5TjI7Vsl4meL5lf7ZyL
wDV7dHRuU+cImqG1MIvPRIlvPnT7EghrCYi2VCPhP2pM/UvShuwVnkz4MJ29ebIk
WR9kpblFxFdE92D5UUvMCjC2kmtgzNiErvTcwIvOO9YCbBHzRB1fFiWrXUHhJWq9
IkaxR5icb/IpAV0A1lYZEWMVsfQ=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIGATCCA+mgAwIBAgIRAMa0TPL+QgbWfUPpYXQkf8wwDQYJKoZIhvcNAQEMBQAw
gZgxCzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJ
bmMuMRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwo
QW1hem9uIFJEUyBldS1ub3J0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UE
BwwHU2VhdHRsZTAgFw0yMTA1MjQyMTAzMjBaGA8yMTIxMDUyNDIyMDMyMFowgZgx
CzAJBgNVBAYTAlVTMSIwIAYDVQQKDBlBbWF6b24gV2ViIFNlcnZpY2VzLCBJbmMu
MRMwEQYDVQQLDApBbWF6b24gUkRTMQswCQYDVQQIDAJXQTExMC8GA1UEAwwoQW1h
em9uIFJEUyBldS1ub3J0aC0xIFJvb3QgQ0EgUlNBNDA5NiBHMTEQMA4GA1UEBwwH
U2VhdHRsZTCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBANhS9LJVJyWp
6Rudy9t47y6kzvgnFYDrvJVtgEK0vFn5ifdlHE7xqMz4LZqWBFTnS+3oidwVRqo7
tqsuuElsouStO8m315/YUzKZEPmkw8h5ufWt/lg3NTCoUZNkB4p4skr7TspyMUwE
VdlKQuWTCOLtofwmWT+BnFF3To6xTh3XPlT3ssancw27Gob8kJegD7E0TSMVsecP
B8je65+3b8CGwcD3QB3kCTGLy87tXuS2+07pncHvjMRMBdDQQQqhXWsRSeUNg0IP
xdHTWcuwMldYPWK5zus9M4dCNBDlmZjKdcZZVUOKeBBAm7Uo7CbJCk8r/Fvfr6mw
nXXDtuWhqn/WhJiI/y0QU27M+Hy5CQMxBwFsfAjJkByBpdXmyYxUgTmMpLf43p7H
oWfH1xN0cT0OQEVmAQjMakauow4AQLNkilV+X6uAAu3STQVFRSrpvMen9Xx3EPC3
G9flHueTa71bU65Xe8ZmEmFhGeFYHY0GrNPAFhq9RThPRY0IPyCZe0Th8uGejkek
jQjm0FHPOqs5jc8CD8eJs4jSEFt9lasFLVDcAhx0FkacLKQjGHvKAnnbRwhN/dF3
xt4oL8Z4JGPCLau056gKnYaEyviN7PgO+IFIVOVIdKEBu2ASGE8/+QJB5bcHefNj
04hEkDW0UYJbSfPpVbGAR0gFI/QpycKnAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wHQYDVR0OBBYEFFMXvvjoaGGUcul8GA3FT05DLbZcMA4GA1UdDwEB/wQEAwIB
hjANBgkqhkiG9w0BAQwFAAOCAgEAQLwFhd2JKn4K/6salLyIA4mP58qbA/9BTB/r
D9l0bEwDlVPSdY7R3gZCe6v7SWLfA9RjE5tdWDrQMi5IU6W2OVrVsZS/yGJfwnwe
a/9iUAYprA5QYKDg37h12XhVsDKlYCekHdC+qa5WwB1SL3YUprDLPWeaIQdg+Uh2
+LxvpZGoxoEbca0fc7flwq9ke/3sXt/3V4wJDyY6AL2YNdjFzC+FtYjHHx8rYxHs
aesP7yunuN17KcfOZBBnSFRrx96k+Xm95VReTEEpwiBqAECqEpMbd+R0mFAayMb1
cE77GaK5yeC2f67NLYGpkpIoPbO9p9rzoXLE5GpSizMjimnz6QCbXPFAFBDfSzim
u6azp40kEUO6kWd7rBhqRwLc43D3TtNWQYxMve5mTRG4Od+eMKwYZmQz89BQCeqm
aZiJP9y9uwJw4p/A5V3lYHTDQqzmbOyhGUk6OdpdE8HXs/1ep1xTT20QDYOx3Ekt
r4mmNYfH/8v9nHNRlYJOqFhmoh1i85IUl5IHhg6OT5ZTTwsGTSxvgQQXrmmHVrgZ
rZIqyBKllCgVeB9sMEsntn4bGLig7CS/N1y2mYdW/745yCLZv2gj0NXhPqgEIdVV
f9DhFD4ohE1C63XP0kOQee+LYg/MY5vH8swpCSWxQgX5icv5jVDz8YTdCKgUc5u8
rM2p0kk=
-----END CERTIFICATE-----
`]}}),require_proxies=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/aws-ssl-profiles/lib/profiles/ca/proxies.js"(exports2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0}),exports2.proxies=void 0,exports2.proxies=[`-----BEGIN CERTIFICATE-----
MIIDQTCCAimgAwIBAgITBmyfz5m/jAo54vB4ikPmljZbyjANBgkqhkiG9w0BAQsF
ADA5MQswCQYDVQQGEwJVUzEPMA0GA1UEChMGQW1hem9uMRkwFwYDVQQDExBBbWF6
b24gUm9vdCBDQSAxMB4XDTE1MDUyNjAwMDAwMFoXDTM4MDExNzAwMDAwMFowOTEL
MAkGA1UEBhMCVVMxDzANBgNVBAoTBkFtYXpvbjEZMBcGA1UEAxMQQW1hem9uIFJv
b3QgQ0EgMTCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBALJ4gHHKeNXj
ca9HgFB0fW7Y14h29Jlo91ghYPl0hAEvrAIthtOgQ3pOsqTQNroBvo3bSMgHFzZM
9O6II8c+6zf1tRn4SWiw3te5djgdYZ6k/oI2peVKVuRF4fn9tBb6dNqcmzU5L/qw
IFAGbHrQgLKm+a/sRxmPUDgH3KKHOVj4utWp+UhnMJbulHheb4mjUcAwhmahRWa6
VOujw5H5SNz/0egwLX0tdHA114gk957EWW67c4cX8jJGKLhD+rcdqsq08p8kDi1L
93FcXmn/6pUCyziKrlA4b9v7LWIbxcceVOF34GfID5yHI9Y/QCB/IIDEgEw+OyQm
jgSubJrIqg0CAwEAAaNCMEAwDwYDVR0TAQH/BAUwAwEB/zAOBgNVHQ8BAf8EBAMC
AYYwHQYDVR0OBBYEFIQYzIU07LwMlJQuCFmcx7IQTgoIMA0GCSqGSIb3DQEBCwUA
A4IBAQCY8jdaQZChGsV2USggNiMOruYou6r4lK5IpDB/G/wkjUu0yKGX9rbxenDI
U5PMCCjjmCXPI6T53iHTfIUJrU6adTrCC2qJeHZERxhlbI1Bjjt/msv0tadQ1wUs
N+gDS63pYaACbvXy8MWy7Vu33PqUXHeeE6V/Uq2V8viTO96LXFvKWlJbYK8U90vv
o/ufQJVtMVT8QtPHRh8jrdkPSHCa2XV4cdFyQzR1bldZwgJcJmApzyMZFo6IQ6XU
5MsI+yMRQ+hDKXJioaldXgjUkK642M4UwtBV8ob2xJNDd2ZhwLnoQdeXeGADbkpy
rqXRfboQnoZsG4q5WTP468SQvvG5
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIFQTCCAymgAwIBAgITBmyf0pY1hp8KD+WGePhbJruKNzANBgkqhkiG9w0BAQwF
ADA5MQswCQYDVQQGEwJVUzEPMA0GA1UEChMGQW1hem9uMRkwFwYDVQQDExBBbWF6
b24gUm9vdCBDQSAyMB4XDTE1MDUyNjAwMDAwMFoXDTQwMDUyNjAwMDAwMFowOTEL
MAkGA1UEBhMCVVMxDzANBgNVBAoTBkFtYXpvbjEZMBcGA1UEAxMQQW1hem9uIFJv
b3QgQ0EgMjCCAiIwDQYJKoZIhvcNAQEBBQADggIPADCCAgoCggIBAK2Wny2cSkxK
gXlRmeyKy2tgURO8TW0G/LAIjd0ZEGrHJgw12MBvIITplLGbhQPDW9tK6Mj4kHbZ
W0/jTOgGNk3Mmqw9DJArktQGGWCsN0R5hYGCrVo34A3MnaZMUnbqQ523BNFQ9lXg
1dKmSYXpN+nKfq5clU1Imj+uIFptiJXZNLhSGkOQsL9sBbm2eLfq0OQ6PBJTYv9K
8nu+NQWpEjTj82R0Yiw9AElaKP4yRLuH3WUnAnE72kr3H9rN9yFVkE8P7K6C4Z9r
2UXTu/Bfh+08LDmG2j/e7HJV63mjrdvdfLC6HM783k81ds8P+HgfajZRRidhW+me
z/CiVX18JYpvL7TFz4QuK/0NURBs+18bvBt+xa47mAExkv8LV/SasrlX6avvDXbR
8O70zoan4G7ptGmh32n2M8ZpLpcTnqWHsFcQgTfJU7O7f/aS0ZzQGPSSbtqDT6Zj
mUyl+17vIWR6IF9sZIUVyzfpYgwLKhbcAS4y2j5L9Z469hdAlO+ekQiG+r5jqFoz
7Mt0Q5X5bGlSNscpb/xVA1wf+5+9R+vnSUeVC06JIglJ4PVhHvG/LopyboBZ/1c6
+XUyo05f7O0oYtlNc/LMgRdg7c3r3NunysV+Ar3yVAhU/bQtCSwXVEqY0VThUWcI
0u1ufm8/0i2BWSlmy5A5lREedCf+3euvAgMBAAGjQjBAMA8GA1UdEwEB/wQFMAMB
Af8wDgYDVR0PAQH/BAQDAgGGMB0GA1UdDgQWBBSwDPBMMPQFWAJI/TPlUq9LhONm
UjANBgkqhkiG9w0BAQwFAAOCAgEAqqiAjw54o+Ci1M3m9Zh6O+oAA7CXDpO8Wqj2
LIxyh6mx/H9z/WNxeKWHWc8w4Q0QshNabYL1auaAn6AFC2jkR2vHat+2/XcycuUY
+gn0oJMsXdKMdYV2ZZAMA3m3MSNjrXiDCYZohMr/+c8mmpJ5581LxedhpxfL86kS
k5Nrp+gvU5LEYFiwzAJRGFuFjWJZY7attN6a+yb3ACfAXVU3dJnJUH/jWS5E4ywl
7uxMMne0nxrpS10gxdr9HIcWxkPo1LsmmkVwXqkLN1PiRnsn/eBG8om3zEK2yygm
btmlyTrIQRNg91CMFa6ybRoVGld45pIq2WWQgj9sAq+uEjonljYE1x2igGOpm/Hl
urR8FLBOybEfdF849lHqm/osohHUqS0nGkWxr7JOcQ3AWEbWaQbLU8uz/mtBzUF+
fUwPfHJ5elnNXkoOrJupmHN5fLT0zLm4BwyydFy4x2+IoZCn9Kr5v2c69BoVYh63
n749sSmvZ6ES8lgQGVMDMBu4Gon2nL2XA46jCfMdiyHxtN/kHNGfZQIG6lzWE7OE
76KlXIx3KadowGuuQNKotOrN8I1LOJwZmhsoVLiJkO/KdYE+HvJkJMcYr07/R54H
9jVlpNMKVv/1F2Rs76giJUmTtt8AF9pYfl3uxRuw0dFfIRDH+fO6AgonB8Xx1sfT
4PsJYGw=
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIBtjCCAVugAwIBAgITBmyf1XSXNmY/Owua2eiedgPySjAKBggqhkjOPQQDAjA5
MQswCQYDVQQGEwJVUzEPMA0GA1UEChMGQW1hem9uMRkwFwYDVQQDExBBbWF6b24g
Um9vdCBDQSAzMB4XDTE1MDUyNjAwMDAwMFoXDTQwMDUyNjAwMDAwMFowOTELMAkG
A1UEBhMCVVMxDzANBgNVBAoTBkFtYXpvbjEZMBcGA1UEAxMQQW1hem9uIFJvb3Qg
Q0EgMzBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABCmXp8ZBf8ANm+gBG1bG8lKl
ui2yEujSLtf6ycXYqm0fc4E7O5hrOXwzpcVOho6AF2hiRVd9RFgdszflZwjrZt6j
QjBAMA8GA1UdEwEB/wQFMAMBAf8wDgYDVR0PAQH/BAQDAgGGMB0GA1UdDgQWBBSr
ttvXBp43rDCGB5Fwx5zEGbF4wDAKBggqhkjOPQQDAgNJADBGAiEA4IWSoxe3jfkr
BqWTrBqYaGFy+uGh0PsceGCmQ5nFuMQCIQCcAu/xlJyzlvnrxir4tiz+OpAUFteM
YyRIHN8wfdVoOw==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIIB8jCCAXigAwIBAgITBmyf18G7EEwpQ+Vxe3ssyBrBDjAKBggqhkjOPQQDAzA5
MQswCQYDVQQGEwJVUzEPMA0GA1UEChMGQW1hem9uMRkwFwYDVQQDExBBbWF6b24g
Um9vdCBDQSA0MB4XDTE1MDUyNjAwMDAwMFoXDTQwMDUyNjAwMDAwMFowOTELMAkG
A1UEBhMCVVMxDzANBgNVBAoTBkFtYXpvbjEZMBcGA1UEAxMQQW1hem9uIFJvb3Qg
Q0EgNDB2MBAGByqGSM49AgEGBSuBBAAiA2IABNKrijdPo1MN/sGKe0uoe0ZLY7Bi
9i0b2whxIdIA6GO9mif78DluXeo9pcmBqqNbIJhFXRbb/egQbeOc4OO9X4Ri83Bk
M6DLJC9wuoihKqB1+IGuYgbEgds5bimwHvouXKNCMEAwDwYDVR0TAQH/BAUwAwEB
/zAOBgNVHQ8BAf8EBAMCAYYwHQYDVR0OBBYEFNPsxzplbszh2naaVvuc84ZtV+WB
MAoGCCqGSM49BAMDA2gAMGUCMDqLIfG9fhGt0O9Yli/W651+kI0rz2ZVwyzjKKlw
CkcO8DdZEv8tmZQoTipPNU0zWgIxAOp1AE47xDqUEpHJWEadIRNyp4iciuRMStuW
1KyLa2tJElMzrdfkviT8tQp21KW8EA==
-----END CERTIFICATE-----
`,`-----BEGIN CERTIFICATE-----
MIID7zCCAtegAwIBAgIBADANBgkqhkiG9w0BAQsFADCBmDELMAkGA1UEBhMCVVMx
EDAOBgNVBAgTB0FyaXpvbmExEzARBgNVBAcTClNjb3R0c2RhbGUxJTAjBgNVBAoT
HFN0YXJmaWVsZCBUZWNobm9sb2dpZXMsIEluYy4xOzA5BgNVBAMTMlN0YXJmaWVs
ZCBTZXJ2aWNlcyBSb290IENlcnRpZmljYXRlIEF1dGhvcml0eSAtIEcyMB4XDTA5
MDkwMTAwMDAwMFoXDTM3MTIzMTIzNTk1OVowgZgxCzAJBgNVBAYTAlVTMRAwDgYD
VQQIEwdBcml6b25hMRMwEQYDVQQHEwpTY290dHNkYWxlMSUwIwYDVQQKExxTdGFy
ZmllbGQgVGVjaG5vbG9naWVzLCBJbmMuMTswOQYDVQQDEzJTdGFyZmllbGQgU2Vy
dmljZXMgUm9vdCBDZXJ0aWZpY2F0ZSBBdXRob3JpdHkgLSBHMjCCASIwDQYJKoZI
hvcNAQEBBQADggEPADCCAQoCggEBANUMOsQq+U7i9b4Zl1+OiFOxHz/Lz58gE20p
OsgPfTz3a3Y4Y9k2YKibXlwAgLIvWX/2h/klQ4bnaRtSmpDhcePYLQ1Ob/bISdm2
8xpWriu2dBTrz/sm4xq6HZYuajtYlIlHVv8loJNwU4PahHQUw2eeBGg6345AWh1K
Ts9DkTvnVtYAcMtS7nt9rjrnvDH5RfbCYM8TWQIrgMw0R9+53pBlbQLPLJGmpufe
hRhJfGZOozptqbXuNC66DQO4M99H67FrjSXZm86B0UVGMpZwh94CDklDhbZsc7tk
6mFBrMnUVN+HL8cisibMn1lUaJ/8viovxFUcdUBgF4UCVTmLfwUCAwEAAaNCMEAw
DwYDVR0TAQH/BAUwAwEB/zAOBgNVHQ8BAf8EBAMCAQYwHQYDVR0OBBYEFJxfAN+q
AdcwKziIorhtSpzyEZGDMA0GCSqGSIb3DQEBCwUAA4IBAQBLNqaEd2ndOxmfZyMI
bw5hyf2E3F/YNoHN2BtBLZ9g3ccaaNnRbobhiCPPE95Dz+I0swSdHynVv/heyNXB
ve6SbzJ08pGCL72CQnqtKrcgfU28elUSwhXqvfdqlS5sdJ/PHLTyxQGjhdByPq1z
qwubdQxtRbeOlKyWN7Wg0I8VRw7j6IPdj/3vQQF3zCepYoUz8jcI73HPdwbeyBkd
iEDPfUYd/x7H4c7/I9vG+o1VTqkC50cRRj70/b17KSa7qWFiNyi2LSr2EIZkyXCn
0q23KXB56jzaYyWf/Wi3MOxw+3WKt21gZ7IeyLnp2KhvAotnDU0mV3HaIPzBSlCN
sSi6
-----END CERTIFICATE-----
`]}}),require_lib4=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/aws-ssl-profiles/lib/index.js"(exports2,module2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0});var defaults_js_1=require_defaults(),proxies_js_1=require_proxies(),proxyBundle={ca:proxies_js_1.proxies},profiles={ca:[...defaults_js_1.defaults,...proxies_js_1.proxies]};module2.exports=profiles,module2.exports.proxyBundle=proxyBundle,module2.exports.default=profiles}}),require_ssl_profiles=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/constants/ssl_profiles.js"(exports2){"use strict";var awsCaBundle=require_lib4();exports2["Amazon RDS"]={ca:awsCaBundle.ca}}}),require_connection_config=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/connection_config.js"(exports2,module2){"use strict";var{URL}=(0,import_chunk_PIRHQTI4.__require)("url"),ClientConstants=require_client(),Charsets=require_charsets(),CharsetToEncoding=require_charset_encodings(),{charsetNameOf}=require_client_charset(),{version}=require_package(),
{DEFAULT_MAX_ALLOWED_PACKET}=require_packet_parser(),SSLProfiles=null,unsupportedCharsets=new Set(["armscii8","dec8","eucjpms","geostd8","keybcs2","swe7"]),MAX_HANDSHAKE_CHARSET_NUMBER=255,setNamesBeyondHandshake=new Map;for(const[name,charsetNumber]of Object.entries(Charsets))charsetNumber>MAX_HANDSHAKE_CHARSET_NUMBER&&setNamesBeyondHandshake.set(charsetNumber,`SET NAMES ${charsetNameOf(charsetNumber)} COLLATE ${name.toLowerCase()}`);var validOptions={authPlugins:1,authSwitchHandler:1,bigNumberStrings:1,
charset:1,charsetNumber:1,compress:1,connectAttributes:1,connectTimeout:1,database:1,dateStrings:1,debug:1,decimalNumbers:1,enableKeepAlive:1,flags:1,host:1,insecureAuth:1,infileStreamFactory:1,isServer:1,keepAliveInitialDelay:1,localAddress:1,maxAllowedPacket:1,maxPreparedStatements:1,multipleStatements:1,namedPlaceholders:1,nestTables:1,noBackslashEscapes:1,password:1,password1:1,password2:1,password3:1,passwordSha1:1,pipelining:1,pool:1,port:1,queryFormat:1,rowsAsArray:1,socketPath:1,ssl:1,stream:1,
stringifyObjects:1,supportBigNumbers:1,timezone:1,trace:1,typeCast:1,uri:1,user:1,disableEval:1,enableCleartextPlugin:1,allowPublicKeyRetrieval:1,serverPublicKey:1,connectionLimit:1,maxIdle:1,idleTimeout:1,Promise:1,queueLimit:1,resetOnRelease:1,waitForConnections:1,jsonStrings:1,gracefulEnd:1},ConnectionConfig=class _ConnectionConfig{constructor(options){if(typeof options=="string")options=_ConnectionConfig.parseUrl(options);else if(options&&options.uri){const uriOptions=_ConnectionConfig.parseUrl(
options.uri);for(const key in uriOptions)Object.prototype.hasOwnProperty.call(uriOptions,key)&&(options[key]||(options[key]=uriOptions[key]))}for(const key in options)Object.prototype.hasOwnProperty.call(options,key)&&validOptions[key]!==1&&console.error(`Ignoring invalid configuration option passed to Connection: ${key}. This is currently a warning, but in future versions of MySQL2, an error will be thrown if you pass an invalid configuration option to a Connection`);if(this.isServer=options.isServer,
this.stream=options.stream,this.host=options.host||"localhost",this.port=(typeof options.port=="string"?parseInt(options.port,10):options.port)||3306,this.localAddress=options.localAddress,this.socketPath=options.socketPath,this.user=options.user||void 0,this.password=options.password||options.password1||void 0,this.password2=options.password2||void 0,this.password3=options.password3||void 0,this.passwordSha1=options.passwordSha1||void 0,this.database=options.database,this.connectTimeout=isNaN(options.
connectTimeout)?10*1e3:options.connectTimeout,this.insecureAuth=options.insecureAuth||!1,this.infileStreamFactory=options.infileStreamFactory||void 0,this.supportBigNumbers=options.supportBigNumbers||!1,this.bigNumberStrings=options.bigNumberStrings||!1,this.decimalNumbers=options.decimalNumbers||!1,this.dateStrings=options.dateStrings||!1,this.debug=options.debug,this.trace=options.trace!==!1,this.stringifyObjects=options.stringifyObjects||!1,this.noBackslashEscapes=options.noBackslashEscapes||
!1,this.enableKeepAlive=options.enableKeepAlive!==!1,this.keepAliveInitialDelay=options.keepAliveInitialDelay,options.timezone&&!/^(?:local|Z|[ +-]\d\d:\d\d)$/.test(options.timezone)?(console.error(`Ignoring invalid timezone passed to Connection: ${options.timezone}. This is currently a warning, but in future versions of MySQL2, an error will be thrown if you pass an invalid configuration option to a Connection`),this.timezone="Z"):this.timezone=options.timezone||"local",this.queryFormat=options.
queryFormat,this.pool=options.pool||void 0,this.ssl=typeof options.ssl=="string"?_ConnectionConfig.getSSLProfile(options.ssl):options.ssl||!1,this.multipleStatements=options.multipleStatements||!1,this.rowsAsArray=options.rowsAsArray||!1,this.namedPlaceholders=options.namedPlaceholders||!1,this.nestTables=options.nestTables===void 0?void 0:options.nestTables,this.typeCast=options.typeCast===void 0?!0:options.typeCast,this.disableEval=!!options.disableEval,this.enableCleartextPlugin=_ConnectionConfig.
parseSecurityFlag("enableCleartextPlugin",options.enableCleartextPlugin),this.allowPublicKeyRetrieval=_ConnectionConfig.parseSecurityFlag("allowPublicKeyRetrieval",options.allowPublicKeyRetrieval),this.serverPublicKey=options.serverPublicKey||void 0,this.timezone[0]===" "&&(this.timezone=`+${this.timezone.slice(1)}`),this.ssl){if(typeof this.ssl!="object")throw new TypeError(`SSL profile must be an object, instead it's a ${typeof this.ssl}`);this.ssl.rejectUnauthorized=this.ssl.rejectUnauthorized!==
!1}this.maxPacketSize=0,this.charsetNumber=options.charset?_ConnectionConfig.getCharsetNumber(options.charset):options.charsetNumber||Charsets.UTF8MB4_UNICODE_CI,_ConnectionConfig.assertSupportedCharset(this.charsetNumber),this.compress=options.compress||!1,this.authPlugins=options.authPlugins,this.authSwitchHandler=options.authSwitchHandler,this.clientFlags=_ConnectionConfig.mergeFlags(_ConnectionConfig.getDefaultFlags(options),options.flags||"");const defaultConnectAttributes={_client_name:"No\
de-MySQL-2",_client_version:version};this.connectAttributes={...defaultConnectAttributes,...options.connectAttributes||{}},this.pipelining=_ConnectionConfig.pipeliningDepth(options,this.clientFlags);const{maxPreparedStatements=16e3}=options;if(!Number.isInteger(maxPreparedStatements)||maxPreparedStatements<1)throw new TypeError("maxPreparedStatements must be a positive integer");this.maxPreparedStatements=maxPreparedStatements;const{maxAllowedPacket=DEFAULT_MAX_ALLOWED_PACKET}=options;if(!Number.
isSafeInteger(maxAllowedPacket)||maxAllowedPacket<1)throw new TypeError("maxAllowedPacket must be a positive integer");this.maxAllowedPacket=maxAllowedPacket,this.jsonStrings=options.jsonStrings||!1,this.gracefulEnd=options.gracefulEnd||!1}static queryOptions(config,overrides){if(!(config instanceof _ConnectionConfig))return Object.assign({},config,overrides);const options={isServer:config.isServer,stream:config.stream,host:config.host,port:config.port,localAddress:config.localAddress,socketPath:config.
socketPath,user:config.user,password:config.password,password2:config.password2,password3:config.password3,passwordSha1:config.passwordSha1,database:config.database,connectTimeout:config.connectTimeout,insecureAuth:config.insecureAuth,infileStreamFactory:config.infileStreamFactory,supportBigNumbers:config.supportBigNumbers,bigNumberStrings:config.bigNumberStrings,decimalNumbers:config.decimalNumbers,dateStrings:config.dateStrings,debug:config.debug,trace:config.trace,stringifyObjects:config.stringifyObjects,
noBackslashEscapes:config.noBackslashEscapes,enableKeepAlive:config.enableKeepAlive,keepAliveInitialDelay:config.keepAliveInitialDelay,timezone:config.timezone,queryFormat:config.queryFormat,pool:config.pool,ssl:config.ssl,multipleStatements:config.multipleStatements,rowsAsArray:config.rowsAsArray,namedPlaceholders:config.namedPlaceholders,nestTables:config.nestTables,typeCast:config.typeCast,disableEval:config.disableEval,enableCleartextPlugin:config.enableCleartextPlugin,allowPublicKeyRetrieval:config.
allowPublicKeyRetrieval,serverPublicKey:config.serverPublicKey,maxPacketSize:config.maxPacketSize,charsetNumber:config.charsetNumber,compress:config.compress,authPlugins:config.authPlugins,authSwitchHandler:config.authSwitchHandler,clientFlags:config.clientFlags,connectAttributes:config.connectAttributes,pipelining:config.pipelining,maxPreparedStatements:config.maxPreparedStatements,maxAllowedPacket:config.maxAllowedPacket,jsonStrings:config.jsonStrings,gracefulEnd:config.gracefulEnd};return Object.
assign(options,overrides)}static parseSecurityFlag(name,value){if(value===!0||value==="true")return!0;if(value===!1||value==="false"||value===void 0||value===null)return!1;throw new TypeError(`The \`${name}\` option must be a boolean or the string 'true' or 'false', received ${typeof value}`)}static mergeFlags(default_flags,user_flags){let flags=0,i;Array.isArray(user_flags)||(user_flags=String(user_flags||"").toUpperCase().split(",").map(flag=>flag.trim()));for(i in default_flags)user_flags.indexOf(
`-${default_flags[i]}`)>=0||(flags|=ClientConstants[default_flags[i]]||0);for(i in user_flags)user_flags[i][0]!=="-"&&(default_flags.indexOf(user_flags[i])>=0||(flags|=ClientConstants[user_flags[i]]||0));return flags}static requestedPipelining(options){const requested=options?options.pipelining:void 0;if(requested==null||requested===!1)return 0;const depth=requested===!0?32:typeof requested=="string"&&/^\d+$/.test(requested)?Number(requested):requested;if(!Number.isInteger(depth)||depth<0)throw new TypeError(
"pipelining must be a boolean or a non-negative integer");return depth<2?0:depth}static pipeliningDepth(options,clientFlags){return clientFlags&ClientConstants.LOCAL_FILES?0:_ConnectionConfig.requestedPipelining(options)}static getDefaultFlags(options){const defaultFlags=["LONG_PASSWORD","FOUND_ROWS","LONG_FLAG","CONNECT_WITH_DB","ODBC",..._ConnectionConfig.requestedPipelining(options)?[]:["LOCAL_FILES"],"IGNORE_SPACE","PROTOCOL_41","IGNORE_SIGPIPE","TRANSACTIONS","RESERVED","SECURE_CONNECTION",
"MULTI_RESULTS","TRANSACTIONS","SESSION_TRACK","CONNECT_ATTRS","CLIENT_QUERY_ATTRIBUTES"];return options&&options.multipleStatements&&defaultFlags.push("MULTI_STATEMENTS"),defaultFlags.push("PLUGIN_AUTH"),defaultFlags.push("PLUGIN_AUTH_LENENC_CLIENT_DATA"),defaultFlags}static getCharsetNumber(charset){const key=charset.toUpperCase();if(!Object.prototype.hasOwnProperty.call(Charsets,key))throw new TypeError(`Unknown charset '${charset}'`);return Charsets[key]}static assertSupportedCharset(charsetNumber){
const charset=CharsetToEncoding[charsetNumber];if(unsupportedCharsets.has(charset))throw new TypeError(`Unsupported charset '${charset}': use a connection charset such as UTF8MB4, the server converts ${charset} columns itself`);if(charsetNumber>MAX_HANDSHAKE_CHARSET_NUMBER&&!setNamesBeyondHandshake.has(charsetNumber))throw new TypeError(`Unknown charset number '${charsetNumber}'`)}static getHandshakeCharsetNumber(charsetNumber){return charsetNumber>MAX_HANDSHAKE_CHARSET_NUMBER?Charsets.UTF8MB4_UNICODE_CI:
charsetNumber}static getSetNamesQuery(charsetNumber){return setNamesBeyondHandshake.get(charsetNumber)}static getSSLProfile(name){if(SSLProfiles||(SSLProfiles=require_ssl_profiles()),!Object.prototype.hasOwnProperty.call(SSLProfiles,name))throw new TypeError(`Unknown SSL profile '${name}'`);return SSLProfiles[name]}static parseUrl(url){const parsedUrl=new URL(url),{hostname}=parsedUrl,options={host:decodeURIComponent(hostname.startsWith("[")?hostname.slice(1,-1):hostname),port:parseInt(parsedUrl.
port,10),database:decodeURIComponent(parsedUrl.pathname.slice(1)),user:decodeURIComponent(parsedUrl.username),password:decodeURIComponent(parsedUrl.password)};for(const[key,value]of parsedUrl.searchParams)if(!(key in options))try{options[key]=JSON.parse(value)}catch{options[key]=value}return options}};module2.exports=ConnectionConfig}}),require_server_public_key=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/auth_plugins/server_public_key.js"(exports2,module2){"use strict";function isSecureChannel(connection){
return!!(connection.config.ssl||connection.config.socketPath)}function pinnedServerPublicKey(pluginOptions,connection){return pluginOptions.serverPublicKey||connection.config.serverPublicKey}function assertPublicKeyRetrievalAllowed(connection,pluginName){if(isSecureChannel(connection)||connection.config.allowPublicKeyRetrieval)return;const err=new Error(`Server requested authentication using ${pluginName}, which needs the server's RSA public key. Retrieving that key over a connection without TLS\
 lets anyone on the network path substitute their own key and recover the password, so it is disabled by default. Connect over TLS (\`ssl\` option), provide the trusted key with the \`serverPublicKey\` option, or set \`allowPublicKeyRetrieval\` to \`true\` to accept this risk.`);throw err.code="PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED",err.fatal=!0,err}module2.exports={assertPublicKeyRetrievalAllowed,pinnedServerPublicKey}}}),require_sha256_password=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/my\
sql2/lib/auth_plugins/sha256_password.js"(exports2,module2){"use strict";var PLUGIN_NAME="sha256_password",crypto=(0,import_chunk_PIRHQTI4.__require)("crypto"),{xorRotating}=require_auth_41(),Tls=(0,import_chunk_PIRHQTI4.__require)("tls"),{assertPublicKeyRetrievalAllowed,pinnedServerPublicKey}=require_server_public_key(),REQUEST_SERVER_KEY_PACKET=Buffer.from([1]),STATE_INITIAL=0,STATE_WAIT_SERVER_KEY=1,STATE_FINAL=-1;function encrypt(password,scramble,key){const stage1=xorRotating(Buffer.from(`${password}\
\0`,"utf8"),scramble);return crypto.publicEncrypt({key,oaepHash:"sha1"},stage1)}module2.exports=(pluginOptions={})=>({connection})=>{let state=0,scramble=null;const password=connection.config.password,serverPublicKey=pinnedServerPublicKey(pluginOptions,connection),authWithKey=serverKey=>{const _password=encrypt(password,scramble,serverKey);return state=STATE_FINAL,_password};return data=>{switch(state){case STATE_INITIAL:return connection.stream instanceof Tls.TLSSocket&&connection.stream.encrypted===
!0?Buffer.from(`${password}\0`,"utf8"):(scramble=data.slice(0,20),serverPublicKey?authWithKey(serverPublicKey):(assertPublicKeyRetrievalAllowed(connection,PLUGIN_NAME),state=STATE_WAIT_SERVER_KEY,REQUEST_SERVER_KEY_PACKET));case STATE_WAIT_SERVER_KEY:return pluginOptions.onServerPublicKey&&pluginOptions.onServerPublicKey(data),authWithKey(data);case STATE_FINAL:throw new Error(`Unexpected data in AuthMoreData packet received by ${PLUGIN_NAME} plugin in STATE_FINAL state.`)}throw new Error(`Unexp\
ected data in AuthMoreData packet received by ${PLUGIN_NAME} plugin in state ${state}`)}}}}),require_caching_sha2_password=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/auth_plugins/caching_sha2_password.js"(exports2,module2){"use strict";var PLUGIN_NAME="caching_sha2_password",crypto=(0,import_chunk_PIRHQTI4.__require)("crypto"),{xor,xorRotating}=require_auth_41(),{assertPublicKeyRetrievalAllowed,pinnedServerPublicKey}=require_server_public_key(),REQUEST_SERVER_KEY_PACKET=Buffer.
from([2]),FAST_AUTH_SUCCESS_PACKET=Buffer.from([3]),PERFORM_FULL_AUTHENTICATION_PACKET=Buffer.from([4]),STATE_INITIAL=0,STATE_TOKEN_SENT=1,STATE_WAIT_SERVER_KEY=2,STATE_FINAL=-1;function sha256(msg){const hash=crypto.createHash("sha256");return hash.update(msg),hash.digest()}function calculateToken(password,scramble){if(!password)return Buffer.alloc(0);const stage1=sha256(Buffer.from(password)),stage2=sha256(stage1),stage3=sha256(Buffer.concat([stage2,scramble]));return xor(stage1,stage3)}function encrypt(password,scramble,key){
const stage1=xorRotating(Buffer.from(`${password}\0`,"utf8"),scramble);return crypto.publicEncrypt({key,oaepHash:"sha1",padding:crypto.constants.RSA_PKCS1_OAEP_PADDING},stage1)}var pluginFactory=(pluginOptions={})=>({connection})=>{let state=0,scramble=null;const password=connection.config.password,serverPublicKey=pinnedServerPublicKey(pluginOptions,connection),authWithKey=serverKey=>{const _password=encrypt(password,scramble,serverKey);return state=STATE_FINAL,_password};return data=>{switch(state){case STATE_INITIAL:
return scramble=data.slice(0,20),state=STATE_TOKEN_SENT,calculateToken(password,scramble);case STATE_TOKEN_SENT:if(FAST_AUTH_SUCCESS_PACKET.equals(data))return state=STATE_FINAL,null;if(PERFORM_FULL_AUTHENTICATION_PACKET.equals(data))return(typeof pluginOptions.overrideIsSecure>"u"?connection.config.ssl||connection.config.socketPath:pluginOptions.overrideIsSecure)?(state=STATE_FINAL,Buffer.from(`${password}\0`,"utf8")):serverPublicKey?authWithKey(serverPublicKey):(assertPublicKeyRetrievalAllowed(
connection,PLUGIN_NAME),state=STATE_WAIT_SERVER_KEY,REQUEST_SERVER_KEY_PACKET);throw new Error(`Invalid AuthMoreData packet received by ${PLUGIN_NAME} plugin in STATE_TOKEN_SENT state.`);case STATE_WAIT_SERVER_KEY:return pluginOptions.onServerPublicKey&&pluginOptions.onServerPublicKey(data),authWithKey(data);case STATE_FINAL:throw new Error(`Unexpected data in AuthMoreData packet received by ${PLUGIN_NAME} plugin in STATE_FINAL state.`)}throw new Error(`Unexpected data in AuthMoreData packet rec\
eived by ${PLUGIN_NAME} plugin in state ${state}`)}};module2.exports=pluginFactory,module2.exports.calculateToken=calculateToken}}),require_mysql_native_password=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/auth_plugins/mysql_native_password.js"(exports2,module2){"use strict";var auth41=require_auth_41();module2.exports=pluginOptions=>({connection,command})=>{const password=command.password||pluginOptions.password||connection.config.password,passwordSha1=command.passwordSha1||pluginOptions.
passwordSha1||connection.config.passwordSha1;return data=>{const authPluginData1=data.slice(0,8),authPluginData2=data.slice(8,20);let authToken;return passwordSha1?authToken=auth41.calculateTokenFromPasswordSha(passwordSha1,authPluginData1,authPluginData2):authToken=auth41.calculateToken(password,authPluginData1,authPluginData2),authToken}}}}),require_mysql_clear_password=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/auth_plugins/mysql_clear_password.js"(exports2,module2){"use s\
trict";function bufferFromStr(str){return Buffer.from(`${str}\0`)}var create_mysql_clear_password_plugin=pluginOptions=>function({connection,command}){const password=command.password||pluginOptions.password||connection.config.password;return function(){return bufferFromStr(password)}};module2.exports=create_mysql_clear_password_plugin}}),require_auth_switch=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/auth_switch.js"(exports2,module2){"use strict";var Packets=require_packets(),
sha256_password=require_sha256_password(),caching_sha2_password=require_caching_sha2_password(),mysql_native_password=require_mysql_native_password(),mysql_clear_password=require_mysql_clear_password(),standardAuthPlugins=Object.assign(Object.create(null),{sha256_password:sha256_password({}),caching_sha2_password:caching_sha2_password({}),mysql_native_password:mysql_native_password({}),mysql_clear_password:mysql_clear_password({})});function getAuthPlugin(pluginName,connection){const customPlugins=connection.
config.authPlugins;return customPlugins&&Object.prototype.hasOwnProperty.call(customPlugins,pluginName)?customPlugins[pluginName]:standardAuthPlugins[pluginName]}function warnLegacyAuthSwitch(){console.warn("WARNING! authSwitchHandler api is deprecated, please use new authPlugins api")}function authSwitchPluginError(error,command){error.code="AUTH_SWITCH_PLUGIN_ERROR",error.fatal=!0,command.emit("error",error)}function authSwitchRequest(packet,connection,command){const{pluginName,pluginData}=Packets.
AuthSwitchRequest.fromPacket(packet);if(connection.config.authSwitchHandler&&pluginName!=="mysql_native_password"){const legacySwitchHandler=connection.config.authSwitchHandler;warnLegacyAuthSwitch(),legacySwitchHandler({pluginName,pluginData},(err,data)=>{if(err)return authSwitchPluginError(err,command);connection.writePacket(new Packets.AuthSwitchResponse(data).toPacket())});return}if(pluginName==="mysql_clear_password"&&!(connection.config.authPlugins&&Object.prototype.hasOwnProperty.call(connection.
config.authPlugins,"mysql_clear_password"))&&!connection.config.enableCleartextPlugin){const err=new Error("Server requested authentication using mysql_clear_password, which sends the password in plaintext over the network and is disabled by default. To enable it, set the `enableCleartextPlugin` option to `true` in your connection configuration, or provide a custom `mysql_clear_password` auth plugin via the `authPlugins` option. Only use this over a secure connection (TLS/SSL).");throw err.code=
"MYSQL_CLEAR_PASSWORD_NOT_ENABLED",err.fatal=!0,err}const authPlugin=getAuthPlugin(pluginName,connection);if(!authPlugin)throw new Error(`Server requests authentication using unknown plugin ${pluginName}. See TODO: add plugins doco here on how to configure or author authentication plugins.`);connection._authPlugin=authPlugin({connection,command}),Promise.resolve(connection._authPlugin(pluginData)).then(data=>{data&&connection.writePacket(new Packets.AuthSwitchResponse(data).toPacket())}).catch(err=>{
authSwitchPluginError(err,command)})}function authSwitchRequestMoreData(packet,connection,command){const{data}=Packets.AuthSwitchRequestMoreData.fromPacket(packet);if(connection.config.authSwitchHandler){const legacySwitchHandler=connection.config.authSwitchHandler;warnLegacyAuthSwitch(),legacySwitchHandler({pluginData:data},(err,data2)=>{if(err)return authSwitchPluginError(err,command);connection.writePacket(new Packets.AuthSwitchResponse(data2).toPacket())});return}if(!connection._authPlugin)throw new Error(
"AuthPluginMoreData received but no auth plugin instance found");Promise.resolve(connection._authPlugin(data)).then(data2=>{data2&&connection.writePacket(new Packets.AuthSwitchResponse(data2).toPacket())}).catch(err=>{authSwitchPluginError(err,command)})}module2.exports={authSwitchRequest,authSwitchRequestMoreData,getAuthPlugin,standardAuthPlugins}}}),require_compressed_protocol=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/compressed_protocol.js"(exports2,module2){"use strict";
var zlib=(0,import_chunk_PIRHQTI4.__require)("zlib"),PacketParser=require_packet_parser(),MIN_COMPRESS_LENGTH=50,MAX_SYNC_INFLATE_LENGTH=16384,MAX_SYNC_DEFLATE_LENGTH=4096,Queue=class{constructor(){this._queue=[],this._running=!1}push(fn){this._queue.push(fn),this._running||(this._running=!0,process.nextTick(()=>this._next()))}_next(){const task=this._queue.shift();if(!task){this._running=!1;return}task({done:()=>process.nextTick(()=>this._next())})}};function receiveCompressedSequenceId(connection,sequenceId,numPackets){
connection._adoptServerSequenceId?connection.compressedSequenceId=sequenceId:connection._command&&sequenceId!==connection.compressedSequenceId&&(connection._warnPacketsOutOfOrder(connection.compressedSequenceId,sequenceId),connection.compressedSequenceId=sequenceId),connection._bumpCompressedSequenceId(numPackets)}function handleCompressedPacket(packet){const connection=this,deflatedLength=packet.readInt24(),body=packet.readBuffer(),numPackets=packet.numPackets,sequenceId=packet.sequenceId;if(!connection.
inflateQueue._running){if(deflatedLength===0){receiveCompressedSequenceId(connection,sequenceId,numPackets),connection._inflatedPacketsParser.execute(body);return}if(deflatedLength<=MAX_SYNC_INFLATE_LENGTH){let data;try{data=zlib.inflateSync(body,{maxOutputLength:deflatedLength})}catch(err){connection._handleNetworkError(err);return}receiveCompressedSequenceId(connection,sequenceId,numPackets),connection._inflatedPacketsParser.execute(data);return}}deflatedLength!==0?connection.inflateQueue.push(
task=>{const options={maxOutputLength:deflatedLength,chunkSize:Math.max(deflatedLength,zlib.constants.Z_MIN_CHUNK)};zlib.inflate(body,options,(err,data)=>{if(err){connection._handleNetworkError(err);return}receiveCompressedSequenceId(connection,sequenceId,numPackets),connection._inflatedPacketsParser.execute(data),task.done()})}):connection.inflateQueue.push(task=>{receiveCompressedSequenceId(connection,sequenceId,numPackets),connection._inflatedPacketsParser.execute(body),task.done()})}function writeCompressedFrame(connection,seqId,packetLen,buffer,compressed){
const compressHeader=Buffer.allocUnsafe(7),compressedLength=compressed===null?packetLen:compressed.length;compressed===null&&(packetLen=0),compressHeader.writeUInt8(compressedLength&255,0),compressHeader.writeUInt16LE(compressedLength>>8,1),compressHeader.writeUInt8(seqId,3),compressHeader.writeUInt8(packetLen&255,4),compressHeader.writeUInt16LE(packetLen>>8,5),connection.writeUncompressed(compressHeader),connection.writeUncompressed(compressed===null?buffer:compressed)}function writeCompressed(buffer){
let start;if(buffer.length>16777210){for(start=0;start<buffer.length;start+=16777210)writeCompressed.call(this,buffer.slice(start,start+16777210));return}const connection=this,packetLen=buffer.length,seqId=connection.compressedSequenceId;if(connection._bumpCompressedSequenceId(1),!connection.deflateQueue._running){if(packetLen<MIN_COMPRESS_LENGTH){writeCompressedFrame(connection,seqId,packetLen,buffer,null);return}if(packetLen<=MAX_SYNC_DEFLATE_LENGTH){let compressed;try{compressed=zlib.deflateSync(
buffer)}catch(err){connection._handleFatalError(err);return}writeCompressedFrame(connection,seqId,packetLen,buffer,compressed.length<packetLen?compressed:null);return}}connection.deflateQueue.push(task=>{zlib.deflate(buffer,(err,compressed)=>{if(err){connection._handleFatalError(err);return}writeCompressedFrame(connection,seqId,packetLen,buffer,compressed.length<packetLen?compressed:null),task.done()})})}function enableCompression(connection){connection._lastWrittenPacketId=0,connection._lastReceivedPacketId=
0,connection._handleCompressedPacket=handleCompressedPacket,connection._verifySequenceId=()=>{},connection._inflatedPacketsParser=new PacketParser(p=>{connection.handlePacket(p)},4,connection._packetParserOptions()),connection._inflatedPacketsParser._lastPacket=0,connection.packetParser=new PacketParser(packet=>{connection._handleCompressedPacket(packet)},7,connection._packetParserOptions()),connection.writeUncompressed=connection.write,connection.write=writeCompressed;const writePacket=connection.
writePacket;connection.writePacket=packet=>{writePacket.call(connection,packet),connection.sequenceId=connection.compressedSequenceId},connection.inflateQueue=new Queue,connection.deflateQueue=new Queue}module2.exports={enableCompression,Queue}}}),require_client_handshake=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/client_handshake.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),ClientConstants=require_client(),MariaDBClientConstants=require_mariadb_client(),
CharsetToEncoding=require_charset_encodings(),ConnectionConfig=require_connection_config(),{serverMayHaveKeptItsDefaultCharset}=require_client_charset(),auth41=require_auth_41(),{getAuthPlugin}=require_auth_switch(),{calculateToken:calculateSha2Token}=require_caching_sha2_password();function flagNames(flags){const res=[];for(const c in ClientConstants)flags&ClientConstants[c]&&res.push(c.replace(/_/g," ").toLowerCase());return res}function insecureDataError(){const err=new Error("Received unexpe\
cted data before the TLS handshake completed");return err.code="HANDSHAKE_INSECURE_DATA",err.fatal=!0,err}var SERVER_REQUEST_FLAGS=ClientConstants.FOUND_ROWS|ClientConstants.IGNORE_SPACE|ClientConstants.INTERACTIVE|ClientConstants.LOCAL_FILES|ClientConstants.MULTI_STATEMENTS|ClientConstants.MULTI_RESULTS|ClientConstants.PS_MULTI_RESULTS,ALWAYS_SENT_FLAGS=ClientConstants.PROTOCOL_41|SERVER_REQUEST_FLAGS,ClientHandshake=class _ClientHandshake extends Command{constructor(clientFlags){super(),this.handshake=
null,this.clientFlags=clientFlags,this.mariadbExtendedClientFlags=0,this.authenticationFactor=0}start(){return _ClientHandshake.prototype.handshakeInit}dropUnsupportedClientFlags(connection){const supportedFlags=this.handshake.capabilityFlags|ALWAYS_SENT_FLAGS,droppedFlags=this.clientFlags&~supportedFlags;connection.config.debug&&droppedFlags&&console.log("Dropping client flags the server does not support: flags:%d=(%s)",droppedFlags,flagNames(droppedFlags).join(", ")),this.clientFlags&=supportedFlags}sendSSLRequest(connection){
const sslRequest=new Packets.SSLRequest(this.clientFlags,ConnectionConfig.getHandshakeCharsetNumber(connection.config.charsetNumber),this.mariadbExtendedClientFlags);connection.writePacket(sslRequest.toPacket())}sendCredentials(connection){connection.config.debug&&console.log("Sending handshake packet: flags:%d=(%s)",this.clientFlags,flagNames(this.clientFlags).join(", ")),this.user=connection.config.user,this.password=connection.config.password,this.password1=connection.config.password,this.password2=
connection.config.password2,this.password3=connection.config.password3,this.passwordSha1=connection.config.passwordSha1,this.database=connection.config.database,this.authPluginName=this.handshake.authPluginName;const serverAuthMethod=this.handshake.authPluginName,isSecureConnection=connection.config.ssl||connection.config.socketPath,authPluginData=this.handshake.authPluginData1&&this.handshake.authPluginData2?Buffer.concat([this.handshake.authPluginData1,this.handshake.authPluginData2]).slice(0,
20):Buffer.alloc(20),hasCustomAuthPlugin=connection.config.authPlugins&&Object.prototype.hasOwnProperty.call(connection.config.authPlugins,serverAuthMethod),hasLegacyAuthSwitchHandler=typeof connection.config.authSwitchHandler=="function",clientAuthMethod=!hasCustomAuthPlugin&&!hasLegacyAuthSwitchHandler&&this.canUseAuthMethodDirectly(serverAuthMethod,isSecureConnection)&&(serverAuthMethod!=="mysql_clear_password"||connection.config.enableCleartextPlugin)?serverAuthMethod:"mysql_native_password",
authToken=this.calculateAuthToken(clientAuthMethod,this.password,authPluginData);connection.config.debug&&console.log("Server auth method: %s, Using auth method: %s",serverAuthMethod,clientAuthMethod);const handshakeResponse=new Packets.HandshakeResponse({flags:this.clientFlags,mariadbExtendedClientFlags:this.mariadbExtendedClientFlags,user:this.user,database:this.database,password:this.password,passwordSha1:this.passwordSha1,charsetNumber:ConnectionConfig.getHandshakeCharsetNumber(connection.config.
charsetNumber),authPluginData1:this.handshake.authPluginData1,authPluginData2:this.handshake.authPluginData2,compress:connection.config.compress,connectAttributes:connection.config.connectAttributes,authToken,authPluginName:clientAuthMethod});connection.writePacket(handshakeResponse.toPacket()),clientAuthMethod!=="mysql_native_password"&&this.initializeAuthPlugin(clientAuthMethod,authPluginData,connection)}calculateNativePasswordAuthToken(authPluginData){const authPluginData1=authPluginData.slice(
0,8),authPluginData2=authPluginData.slice(8,20);let authToken;return this.passwordSha1?authToken=auth41.calculateTokenFromPasswordSha(this.passwordSha1,authPluginData1,authPluginData2):authToken=auth41.calculateToken(this.password,authPluginData1,authPluginData2),authToken}calculateSha256Token(password,scramble){return calculateSha2Token(password,scramble)}calculateAuthToken(authMethod,password,authPluginData){switch(authMethod){case"mysql_native_password":return this.calculateNativePasswordAuthToken(
authPluginData);case"caching_sha2_password":return this.calculateSha256Token(password,authPluginData);case"sha256_password":case"mysql_clear_password":return password?Buffer.from(`${password}\0`,"utf8"):Buffer.alloc(0);default:return this.calculateNativePasswordAuthToken(authPluginData)}}canUseAuthMethodDirectly(authMethod,isSecureConnection){switch(authMethod){case"mysql_native_password":case"caching_sha2_password":return!0;case"sha256_password":case"mysql_clear_password":return isSecureConnection;default:
return!1}}initializeAuthPlugin(authMethod,authPluginData,connection){const authPlugin=getAuthPlugin(authMethod,connection);if(!authPlugin)return;const pluginHandler=authPlugin({connection,command:this});connection._authPlugin=pluginHandler;try{Promise.resolve(pluginHandler(authPluginData)).catch(err=>{connection.config.debug&&console.log("Auth plugin initialization:",err.message)})}catch(err){connection.config.debug&&console.log("Auth plugin initialization error:",err.message)}}handshakeInit(helloPacket,connection){
this.on("error",e=>{connection._fatalError=e,connection._protocolError=e}),this.handshake=Packets.Handshake.fromPacket(helloPacket),connection.config.debug&&console.log("Server hello packet: capability flags:%d=(%s)",this.handshake.capabilityFlags,flagNames(this.handshake.capabilityFlags).join(", ")),connection.serverCapabilityFlags=this.handshake.capabilityFlags,this.dropUnsupportedClientFlags(connection),connection.serverEncoding=CharsetToEncoding[this.handshake.characterSet],connection.connectionId=
this.handshake.connectionId,connection._isMariaDB=/mariadb/i.test(this.handshake.serverVersion),this.handshake.mariadbExtendedCapabilityFlags&MariaDBClientConstants.MARIADB_CLIENT_EXTENDED_METADATA&&(this.clientFlags&=~ClientConstants.LONG_PASSWORD,this.mariadbExtendedClientFlags|=MariaDBClientConstants.MARIADB_CLIENT_EXTENDED_METADATA),connection._mariadbExtendedMetadata=!!(this.mariadbExtendedClientFlags&MariaDBClientConstants.MARIADB_CLIENT_EXTENDED_METADATA);const serverSSLSupport=this.handshake.
capabilityFlags&ClientConstants.SSL,multiFactorAuthentication=this.handshake.capabilityFlags&ClientConstants.MULTI_FACTOR_AUTHENTICATION;if(this.clientFlags=this.clientFlags|multiFactorAuthentication,connection.config.compress=connection.config.compress&&this.handshake.capabilityFlags&ClientConstants.COMPRESS,this.clientFlags=this.clientFlags|connection.config.compress,multiFactorAuthentication&&(this.authenticationFactor=1),connection.config.ssl){if(!serverSSLSupport){const err=new Error("Serve\
r does not support secure connection");return err.code="HANDSHAKE_NO_SSL_SUPPORT",err.fatal=!0,this.emit("error",err),!1}return this.clientFlags|=ClientConstants.SSL,this.sendSSLRequest(connection),connection.startTLS(err=>{if(err){err.code="HANDSHAKE_SSL_ERROR",err.fatal=!0,this.emit("error",err);return}if(connection.packetParser.hasPendingData()){this.emit("error",insecureDataError());return}this.next=_ClientHandshake.prototype.handshakeResult,this.sendCredentials(connection)}),_ClientHandshake.
prototype.beforeSecureConnection}return this.sendCredentials(connection),_ClientHandshake.prototype.handshakeResult}beforeSecureConnection(packet,connection){const err=insecureDataError();return this.onResult?this.onResult(err):this.emit("error",err),null}handshakeResult(packet,connection){const marker=packet.peekByte();if(marker===254||marker===1||marker===2){const authSwitch=require_auth_switch();try{return marker===1?authSwitch.authSwitchRequestMoreData(packet,connection,this):(this.authenticationFactor!==
0&&(connection.config.password=this[`password${this.authenticationFactor}`],this.authenticationFactor+=1),authSwitch.authSwitchRequest(packet,connection,this)),_ClientHandshake.prototype.handshakeResult}catch(err){return err.code||(err.code="AUTH_SWITCH_PLUGIN_ERROR"),err.fatal=!0,this.onResult?this.onResult(err):this.emit("error",err),null}}if(marker!==0){const err=new Error("Unexpected packet during handshake phase");return err.code="HANDSHAKE_UNKNOWN_ERROR",err.fatal=!0,this.onResult?this.onResult(
err):this.emit("error",err),null}const statusFlags=packet.okStatusFlags();if(statusFlags!==void 0&&(connection.serverStatus=statusFlags),serverMayHaveKeptItsDefaultCharset(connection.config.charsetNumber,connection.serverEncoding)&&(connection._clientCharsetUnknown=!0),!connection.authorized){if(connection.authorized=!0,connection.config.compress){const enableCompression=require_compressed_protocol().enableCompression;enableCompression(connection)}const setNames=ConnectionConfig.getSetNamesQuery(
connection.config.charsetNumber);if(setNames)return this.sendSetNames(setNames,connection)}return this.onResult&&this.onResult(null),null}sendSetNames(sql,connection){this.sql=sql,this.prependOnceListener("error",err=>{err.fatal=!0}),connection._resetSequenceId();const query=new Packets.Query(sql,connection.config.charsetNumber,void 0,this.clientFlags);return connection.writePacket(query.toPacket()),_ClientHandshake.prototype.setNamesResult}setNamesResult(packet,connection){const statusFlags=packet.
okStatusFlags();return statusFlags!==void 0&&(connection.serverStatus=statusFlags),connection._clientCharsetUnknown=!1,null}};module2.exports=ClientHandshake}}),require_server_handshake=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/server_handshake.js"(exports2,module2){"use strict";var CommandCode=require_commands(),Errors=require_errors(),Command=require_command(),Packets=require_packets(),AuthState={PENDING:"pending",APPROVED:"approved",DENIED:"denied"},ServerHandshake=class _ServerHandshake extends Command{constructor(args){
super(),this.args=args}start(packet,connection){const serverHelloPacket=new Packets.Handshake(this.args);return this.serverHello=serverHelloPacket,serverHelloPacket.setScrambleData(err=>{if(err){connection.emit("error",new Error("Error generating random bytes"));return}connection.writePacket(serverHelloPacket.toPacket(0))}),_ServerHandshake.prototype.readClientReply}readClientReply(packet,connection){const clientHelloReply=Packets.HandshakeResponse.fromPacket(packet,this.args.capabilityFlags);return connection.
clientHelloReply=clientHelloReply,this.args.authCallback?(this.authState=AuthState.PENDING,this.args.authCallback({user:clientHelloReply.user,database:clientHelloReply.database,address:connection.stream.remoteAddress,authPluginData1:this.serverHello.authPluginData1,authPluginData2:this.serverHello.authPluginData2,authToken:clientHelloReply.authToken},(err,mysqlError)=>this.resolveAuth(connection,err,mysqlError)),stateAfterAuth[this.authState]):(connection.writeOk(),_ServerHandshake.prototype.dispatchCommands)}resolveAuth(connection,err,mysqlError){
if(this.authState===AuthState.PENDING){if(err||mysqlError){this.authState=AuthState.DENIED,this.next=stateAfterAuth[AuthState.DENIED],connection.writeError({message:mysqlError&&mysqlError.message||"Access denied",code:mysqlError&&mysqlError.code||Errors.ER_ACCESS_DENIED_ERROR}),connection.close();return}this.authState=AuthState.APPROVED,this.next=stateAfterAuth[AuthState.APPROVED],connection.writeOk()}}rejectCommandBeforeAuth(packet,connection){return this.authState=AuthState.DENIED,connection.writeError(
{message:"Command received before authentication completed",code:Errors.ER_NET_PACKETS_OUT_OF_ORDER}),connection.close(),stateAfterAuth[AuthState.DENIED]}discardPacket(){return _ServerHandshake.prototype.discardPacket}_isStatement(query,name){return query.split(" ")[0].toUpperCase()===name}dispatchCommands(packet,connection){let knownCommand=!0;const encoding=connection.clientHelloReply.encoding,commandCode=packet.readInt8();switch(commandCode){case CommandCode.STMT_PREPARE:if(connection.listeners(
"stmt_prepare").length){const query=packet.readString(void 0,encoding);connection.emit("stmt_prepare",query)}else connection.writeError({code:Errors.HA_ERR_INTERNAL_ERROR,message:"No query handler for prepared statements."});break;case CommandCode.STMT_EXECUTE:if(connection.listeners("stmt_execute").length){const{stmtId,flags,iterationCount,values}=Packets.Execute.fromPacket(packet,encoding);connection.emit("stmt_execute",stmtId,flags,iterationCount,values)}else connection.writeError({code:Errors.
HA_ERR_INTERNAL_ERROR,message:"No query handler for execute statements."});break;case CommandCode.QUIT:connection.listeners("quit").length?connection.emit("quit"):connection.stream.end();break;case CommandCode.INIT_DB:if(connection.listeners("init_db").length){const schemaName=packet.readString(void 0,encoding);connection.emit("init_db",schemaName)}else connection.writeOk();break;case CommandCode.QUERY:if(connection.listeners("query").length){const query=packet.readString(void 0,encoding);this._isStatement(
query,"PREPARE")||this._isStatement(query,"SET")?connection.emit("stmt_prepare",query):this._isStatement(query,"EXECUTE")?connection.emit("stmt_execute",null,null,null,null,query):connection.emit("query",query)}else connection.writeError({code:Errors.HA_ERR_INTERNAL_ERROR,message:"No query handler"});break;case CommandCode.FIELD_LIST:if(connection.listeners("field_list").length){const table=packet.readNullTerminatedString(encoding),fields=packet.readString(void 0,encoding);connection.emit("field\
_list",table,fields)}else connection.writeError({code:Errors.ER_WARN_DEPRECATED_SYNTAX,message:"As of MySQL 5.7.11, COM_FIELD_LIST is deprecated and will be removed in a future version of MySQL."});break;case CommandCode.PING:connection.listeners("ping").length?connection.emit("ping"):connection.writeOk();break;default:knownCommand=!1}return connection.listeners("packet").length?connection.emit("packet",packet.clone(),knownCommand,commandCode):knownCommand||console.log("Unknown command:",commandCode),
_ServerHandshake.prototype.dispatchCommands}},stateAfterAuth={[AuthState.PENDING]:ServerHandshake.prototype.rejectCommandBeforeAuth,[AuthState.APPROVED]:ServerHandshake.prototype.dispatchCommands,[AuthState.DENIED]:ServerHandshake.prototype.discardPacket};module2.exports=ServerHandshake}}),require_is_property=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/is-property/is-property.js"(exports2,module2){"use strict";function isProperty(str){return/^[$A-Z\_a-z\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\u02c1\u02c6-\u02d1\u02e0-\u02e4\u02ec\u02ee\u0370-\u0374\u0376\u0377\u037a-\u037d\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03f5\u03f7-\u0481\u048a-\u0527\u0531-\u0556\u0559\u0561-\u0587\u05d0-\u05ea\u05f0-\u05f2\u0620-\u064a\u066e\u066f\u0671-\u06d3\u06d5\u06e5\u06e6\u06ee\u06ef\u06fa-\u06fc\u06ff\u0710\u0712-\u072f\u074d-\u07a5\u07b1\u07ca-\u07ea\u07f4\u07f5\u07fa\u0800-\u0815\u081a\u0824\u0828\u0840-\u0858\u08a0\u08a2-\u08ac\u0904-\u0939\u093d\u0950\u0958-\u0961\u0971-\u0977\u0979-\u097f\u0985-\u098c\u098f\u0990\u0993-\u09a8\u09aa-\u09b0\u09b2\u09b6-\u09b9\u09bd\u09ce\u09dc\u09dd\u09df-\u09e1\u09f0\u09f1\u0a05-\u0a0a\u0a0f\u0a10\u0a13-\u0a28\u0a2a-\u0a30\u0a32\u0a33\u0a35\u0a36\u0a38\u0a39\u0a59-\u0a5c\u0a5e\u0a72-\u0a74\u0a85-\u0a8d\u0a8f-\u0a91\u0a93-\u0aa8\u0aaa-\u0ab0\u0ab2\u0ab3\u0ab5-\u0ab9\u0abd\u0ad0\u0ae0\u0ae1\u0b05-\u0b0c\u0b0f\u0b10\u0b13-\u0b28\u0b2a-\u0b30\u0b32\u0b33\u0b35-\u0b39\u0b3d\u0b5c\u0b5d\u0b5f-\u0b61\u0b71\u0b83\u0b85-\u0b8a\u0b8e-\u0b90\u0b92-\u0b95\u0b99\u0b9a\u0b9c\u0b9e\u0b9f\u0ba3\u0ba4\u0ba8-\u0baa\u0bae-\u0bb9\u0bd0\u0c05-\u0c0c\u0c0e-\u0c10\u0c12-\u0c28\u0c2a-\u0c33\u0c35-\u0c39\u0c3d\u0c58\u0c59\u0c60\u0c61\u0c85-\u0c8c\u0c8e-\u0c90\u0c92-\u0ca8\u0caa-\u0cb3\u0cb5-\u0cb9\u0cbd\u0cde\u0ce0\u0ce1\u0cf1\u0cf2\u0d05-\u0d0c\u0d0e-\u0d10\u0d12-\u0d3a\u0d3d\u0d4e\u0d60\u0d61\u0d7a-\u0d7f\u0d85-\u0d96\u0d9a-\u0db1\u0db3-\u0dbb\u0dbd\u0dc0-\u0dc6\u0e01-\u0e30\u0e32\u0e33\u0e40-\u0e46\u0e81\u0e82\u0e84\u0e87\u0e88\u0e8a\u0e8d\u0e94-\u0e97\u0e99-\u0e9f\u0ea1-\u0ea3\u0ea5\u0ea7\u0eaa\u0eab\u0ead-\u0eb0\u0eb2\u0eb3\u0ebd\u0ec0-\u0ec4\u0ec6\u0edc-\u0edf\u0f00\u0f40-\u0f47\u0f49-\u0f6c\u0f88-\u0f8c\u1000-\u102a\u103f\u1050-\u1055\u105a-\u105d\u1061\u1065\u1066\u106e-\u1070\u1075-\u1081\u108e\u10a0-\u10c5\u10c7\u10cd\u10d0-\u10fa\u10fc-\u1248\u124a-\u124d\u1250-\u1256\u1258\u125a-\u125d\u1260-\u1288\u128a-\u128d\u1290-\u12b0\u12b2-\u12b5\u12b8-\u12be\u12c0\u12c2-\u12c5\u12c8-\u12d6\u12d8-\u1310\u1312-\u1315\u1318-\u135a\u1380-\u138f\u13a0-\u13f4\u1401-\u166c\u166f-\u167f\u1681-\u169a\u16a0-\u16ea\u16ee-\u16f0\u1700-\u170c\u170e-\u1711\u1720-\u1731\u1740-\u1751\u1760-\u176c\u176e-\u1770\u1780-\u17b3\u17d7\u17dc\u1820-\u1877\u1880-\u18a8\u18aa\u18b0-\u18f5\u1900-\u191c\u1950-\u196d\u1970-\u1974\u1980-\u19ab\u19c1-\u19c7\u1a00-\u1a16\u1a20-\u1a54\u1aa7\u1b05-\u1b33\u1b45-\u1b4b\u1b83-\u1ba0\u1bae\u1baf\u1bba-\u1be5\u1c00-\u1c23\u1c4d-\u1c4f\u1c5a-\u1c7d\u1ce9-\u1cec\u1cee-\u1cf1\u1cf5\u1cf6\u1d00-\u1dbf\u1e00-\u1f15\u1f18-\u1f1d\u1f20-\u1f45\u1f48-\u1f4d\u1f50-\u1f57\u1f59\u1f5b\u1f5d\u1f5f-\u1f7d\u1f80-\u1fb4\u1fb6-\u1fbc\u1fbe\u1fc2-\u1fc4\u1fc6-\u1fcc\u1fd0-\u1fd3\u1fd6-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ff4\u1ff6-\u1ffc\u2071\u207f\u2090-\u209c\u2102\u2107\u210a-\u2113\u2115\u2119-\u211d\u2124\u2126\u2128\u212a-\u212d\u212f-\u2139\u213c-\u213f\u2145-\u2149\u214e\u2160-\u2188\u2c00-\u2c2e\u2c30-\u2c5e\u2c60-\u2ce4\u2ceb-\u2cee\u2cf2\u2cf3\u2d00-\u2d25\u2d27\u2d2d\u2d30-\u2d67\u2d6f\u2d80-\u2d96\u2da0-\u2da6\u2da8-\u2dae\u2db0-\u2db6\u2db8-\u2dbe\u2dc0-\u2dc6\u2dc8-\u2dce\u2dd0-\u2dd6\u2dd8-\u2dde\u2e2f\u3005-\u3007\u3021-\u3029\u3031-\u3035\u3038-\u303c\u3041-\u3096\u309d-\u309f\u30a1-\u30fa\u30fc-\u30ff\u3105-\u312d\u3131-\u318e\u31a0-\u31ba\u31f0-\u31ff\u3400-\u4db5\u4e00-\u9fcc\ua000-\ua48c\ua4d0-\ua4fd\ua500-\ua60c\ua610-\ua61f\ua62a\ua62b\ua640-\ua66e\ua67f-\ua697\ua6a0-\ua6ef\ua717-\ua71f\ua722-\ua788\ua78b-\ua78e\ua790-\ua793\ua7a0-\ua7aa\ua7f8-\ua801\ua803-\ua805\ua807-\ua80a\ua80c-\ua822\ua840-\ua873\ua882-\ua8b3\ua8f2-\ua8f7\ua8fb\ua90a-\ua925\ua930-\ua946\ua960-\ua97c\ua984-\ua9b2\ua9cf\uaa00-\uaa28\uaa40-\uaa42\uaa44-\uaa4b\uaa60-\uaa76\uaa7a\uaa80-\uaaaf\uaab1\uaab5\uaab6\uaab9-\uaabd\uaac0\uaac2\uaadb-\uaadd\uaae0-\uaaea\uaaf2-\uaaf4\uab01-\uab06\uab09-\uab0e\uab11-\uab16\uab20-\uab26\uab28-\uab2e\uabc0-\uabe2\uac00-\ud7a3\ud7b0-\ud7c6\ud7cb-\ud7fb\uf900-\ufa6d\ufa70-\ufad9\ufb00-\ufb06\ufb13-\ufb17\ufb1d\ufb1f-\ufb28\ufb2a-\ufb36\ufb38-\ufb3c\ufb3e\ufb40\ufb41\ufb43\ufb44\ufb46-\ufbb1\ufbd3-\ufd3d\ufd50-\ufd8f\ufd92-\ufdc7\ufdf0-\ufdfb\ufe70-\ufe74\ufe76-\ufefc\uff21-\uff3a\uff41-\uff5a\uff66-\uffbe\uffc2-\uffc7\uffca-\uffcf\uffd2-\uffd7\uffda-\uffdc][$A-Z\_a-z\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\u02c1\u02c6-\u02d1\u02e0-\u02e4\u02ec\u02ee\u0370-\u0374\u0376\u0377\u037a-\u037d\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03f5\u03f7-\u0481\u048a-\u0527\u0531-\u0556\u0559\u0561-\u0587\u05d0-\u05ea\u05f0-\u05f2\u0620-\u064a\u066e\u066f\u0671-\u06d3\u06d5\u06e5\u06e6\u06ee\u06ef\u06fa-\u06fc\u06ff\u0710\u0712-\u072f\u074d-\u07a5\u07b1\u07ca-\u07ea\u07f4\u07f5\u07fa\u0800-\u0815\u081a\u0824\u0828\u0840-\u0858\u08a0\u08a2-\u08ac\u0904-\u0939\u093d\u0950\u0958-\u0961\u0971-\u0977\u0979-\u097f\u0985-\u098c\u098f\u0990\u0993-\u09a8\u09aa-\u09b0\u09b2\u09b6-\u09b9\u09bd\u09ce\u09dc\u09dd\u09df-\u09e1\u09f0\u09f1\u0a05-\u0a0a\u0a0f\u0a10\u0a13-\u0a28\u0a2a-\u0a30\u0a32\u0a33\u0a35\u0a36\u0a38\u0a39\u0a59-\u0a5c\u0a5e\u0a72-\u0a74\u0a85-\u0a8d\u0a8f-\u0a91\u0a93-\u0aa8\u0aaa-\u0ab0\u0ab2\u0ab3\u0ab5-\u0ab9\u0abd\u0ad0\u0ae0\u0ae1\u0b05-\u0b0c\u0b0f\u0b10\u0b13-\u0b28\u0b2a-\u0b30\u0b32\u0b33\u0b35-\u0b39\u0b3d\u0b5c\u0b5d\u0b5f-\u0b61\u0b71\u0b83\u0b85-\u0b8a\u0b8e-\u0b90\u0b92-\u0b95\u0b99\u0b9a\u0b9c\u0b9e\u0b9f\u0ba3\u0ba4\u0ba8-\u0baa\u0bae-\u0bb9\u0bd0\u0c05-\u0c0c\u0c0e-\u0c10\u0c12-\u0c28\u0c2a-\u0c33\u0c35-\u0c39\u0c3d\u0c58\u0c59\u0c60\u0c61\u0c85-\u0c8c\u0c8e-\u0c90\u0c92-\u0ca8\u0caa-\u0cb3\u0cb5-\u0cb9\u0cbd\u0cde\u0ce0\u0ce1\u0cf1\u0cf2\u0d05-\u0d0c\u0d0e-\u0d10\u0d12-\u0d3a\u0d3d\u0d4e\u0d60\u0d61\u0d7a-\u0d7f\u0d85-\u0d96\u0d9a-\u0db1\u0db3-\u0dbb\u0dbd\u0dc0-\u0dc6\u0e01-\u0e30\u0e32\u0e33\u0e40-\u0e46\u0e81\u0e82\u0e84\u0e87\u0e88\u0e8a\u0e8d\u0e94-\u0e97\u0e99-\u0e9f\u0ea1-\u0ea3\u0ea5\u0ea7\u0eaa\u0eab\u0ead-\u0eb0\u0eb2\u0eb3\u0ebd\u0ec0-\u0ec4\u0ec6\u0edc-\u0edf\u0f00\u0f40-\u0f47\u0f49-\u0f6c\u0f88-\u0f8c\u1000-\u102a\u103f\u1050-\u1055\u105a-\u105d\u1061\u1065\u1066\u106e-\u1070\u1075-\u1081\u108e\u10a0-\u10c5\u10c7\u10cd\u10d0-\u10fa\u10fc-\u1248\u124a-\u124d\u1250-\u1256\u1258\u125a-\u125d\u1260-\u1288\u128a-\u128d\u1290-\u12b0\u12b2-\u12b5\u12b8-\u12be\u12c0\u12c2-\u12c5\u12c8-\u12d6\u12d8-\u1310\u1312-\u1315\u1318-\u135a\u1380-\u138f\u13a0-\u13f4\u1401-\u166c\u166f-\u167f\u1681-\u169a\u16a0-\u16ea\u16ee-\u16f0\u1700-\u170c\u170e-\u1711\u1720-\u1731\u1740-\u1751\u1760-\u176c\u176e-\u1770\u1780-\u17b3\u17d7\u17dc\u1820-\u1877\u1880-\u18a8\u18aa\u18b0-\u18f5\u1900-\u191c\u1950-\u196d\u1970-\u1974\u1980-\u19ab\u19c1-\u19c7\u1a00-\u1a16\u1a20-\u1a54\u1aa7\u1b05-\u1b33\u1b45-\u1b4b\u1b83-\u1ba0\u1bae\u1baf\u1bba-\u1be5\u1c00-\u1c23\u1c4d-\u1c4f\u1c5a-\u1c7d\u1ce9-\u1cec\u1cee-\u1cf1\u1cf5\u1cf6\u1d00-\u1dbf\u1e00-\u1f15\u1f18-\u1f1d\u1f20-\u1f45\u1f48-\u1f4d\u1f50-\u1f57\u1f59\u1f5b\u1f5d\u1f5f-\u1f7d\u1f80-\u1fb4\u1fb6-\u1fbc\u1fbe\u1fc2-\u1fc4\u1fc6-\u1fcc\u1fd0-\u1fd3\u1fd6-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ff4\u1ff6-\u1ffc\u2071\u207f\u2090-\u209c\u2102\u2107\u210a-\u2113\u2115\u2119-\u211d\u2124\u2126\u2128\u212a-\u212d\u212f-\u2139\u213c-\u213f\u2145-\u2149\u214e\u2160-\u2188\u2c00-\u2c2e\u2c30-\u2c5e\u2c60-\u2ce4\u2ceb-\u2cee\u2cf2\u2cf3\u2d00-\u2d25\u2d27\u2d2d\u2d30-\u2d67\u2d6f\u2d80-\u2d96\u2da0-\u2da6\u2da8-\u2dae\u2db0-\u2db6\u2db8-\u2dbe\u2dc0-\u2dc6\u2dc8-\u2dce\u2dd0-\u2dd6\u2dd8-\u2dde\u2e2f\u3005-\u3007\u3021-\u3029\u3031-\u3035\u3038-\u303c\u3041-\u3096\u309d-\u309f\u30a1-\u30fa\u30fc-\u30ff\u3105-\u312d\u3131-\u318e\u31a0-\u31ba\u31f0-\u31ff\u3400-\u4db5\u4e00-\u9fcc\ua000-\ua48c\ua4d0-\ua4fd\ua500-\ua60c\ua610-\ua61f\ua62a\ua62b\ua640-\ua66e\ua67f-\ua697\ua6a0-\ua6ef\ua717-\ua71f\ua722-\ua788\ua78b-\ua78e\ua790-\ua793\ua7a0-\ua7aa\ua7f8-\ua801\ua803-\ua805\ua807-\ua80a\ua80c-\ua822\ua840-\ua873\ua882-\ua8b3\ua8f2-\ua8f7\ua8fb\ua90a-\ua925\ua930-\ua946\ua960-\ua97c\ua984-\ua9b2\ua9cf\uaa00-\uaa28\uaa40-\uaa42\uaa44-\uaa4b\uaa60-\uaa76\uaa7a\uaa80-\uaaaf\uaab1\uaab5\uaab6\uaab9-\uaabd\uaac0\uaac2\uaadb-\uaadd\uaae0-\uaaea\uaaf2-\uaaf4\uab01-\uab06\uab09-\uab0e\uab11-\uab16\uab20-\uab26\uab28-\uab2e\uabc0-\uabe2\uac00-\ud7a3\ud7b0-\ud7c6\ud7cb-\ud7fb\uf900-\ufa6d\ufa70-\ufad9\ufb00-\ufb06\ufb13-\ufb17\ufb1d\ufb1f-\ufb28\ufb2a-\ufb36\ufb38-\ufb3c\ufb3e\ufb40\ufb41\ufb43\ufb44\ufb46-\ufbb1\ufbd3-\ufd3d\ufd50-\ufd8f\ufd92-\ufdc7\ufdf0-\ufdfb\ufe70-\ufe74\ufe76-\ufefc\uff21-\uff3a\uff41-\uff5a\uff66-\uffbe\uffc2-\uffc7\uffca-\uffcf\uffd2-\uffd7\uffda-\uffdc0-9\u0300-\u036f\u0483-\u0487\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u064b-\u0669\u0670\u06d6-\u06dc\u06df-\u06e4\u06e7\u06e8\u06ea-\u06ed\u06f0-\u06f9\u0711\u0730-\u074a\u07a6-\u07b0\u07c0-\u07c9\u07eb-\u07f3\u0816-\u0819\u081b-\u0823\u0825-\u0827\u0829-\u082d\u0859-\u085b\u08e4-\u08fe\u0900-\u0903\u093a-\u093c\u093e-\u094f\u0951-\u0957\u0962\u0963\u0966-\u096f\u0981-\u0983\u09bc\u09be-\u09c4\u09c7\u09c8\u09cb-\u09cd\u09d7\u09e2\u09e3\u09e6-\u09ef\u0a01-\u0a03\u0a3c\u0a3e-\u0a42\u0a47\u0a48\u0a4b-\u0a4d\u0a51\u0a66-\u0a71\u0a75\u0a81-\u0a83\u0abc\u0abe-\u0ac5\u0ac7-\u0ac9\u0acb-\u0acd\u0ae2\u0ae3\u0ae6-\u0aef\u0b01-\u0b03\u0b3c\u0b3e-\u0b44\u0b47\u0b48\u0b4b-\u0b4d\u0b56\u0b57\u0b62\u0b63\u0b66-\u0b6f\u0b82\u0bbe-\u0bc2\u0bc6-\u0bc8\u0bca-\u0bcd\u0bd7\u0be6-\u0bef\u0c01-\u0c03\u0c3e-\u0c44\u0c46-\u0c48\u0c4a-\u0c4d\u0c55\u0c56\u0c62\u0c63\u0c66-\u0c6f\u0c82\u0c83\u0cbc\u0cbe-\u0cc4\u0cc6-\u0cc8\u0cca-\u0ccd\u0cd5\u0cd6\u0ce2\u0ce3\u0ce6-\u0cef\u0d02\u0d03\u0d3e-\u0d44\u0d46-\u0d48\u0d4a-\u0d4d\u0d57\u0d62\u0d63\u0d66-\u0d6f\u0d82\u0d83\u0dca\u0dcf-\u0dd4\u0dd6\u0dd8-\u0ddf\u0df2\u0df3\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u0e50-\u0e59\u0eb1\u0eb4-\u0eb9\u0ebb\u0ebc\u0ec8-\u0ecd\u0ed0-\u0ed9\u0f18\u0f19\u0f20-\u0f29\u0f35\u0f37\u0f39\u0f3e\u0f3f\u0f71-\u0f84\u0f86\u0f87\u0f8d-\u0f97\u0f99-\u0fbc\u0fc6\u102b-\u103e\u1040-\u1049\u1056-\u1059\u105e-\u1060\u1062-\u1064\u1067-\u106d\u1071-\u1074\u1082-\u108d\u108f-\u109d\u135d-\u135f\u1712-\u1714\u1732-\u1734\u1752\u1753\u1772\u1773\u17b4-\u17d3\u17dd\u17e0-\u17e9\u180b-\u180d\u1810-\u1819\u18a9\u1920-\u192b\u1930-\u193b\u1946-\u194f\u19b0-\u19c0\u19c8\u19c9\u19d0-\u19d9\u1a17-\u1a1b\u1a55-\u1a5e\u1a60-\u1a7c\u1a7f-\u1a89\u1a90-\u1a99\u1b00-\u1b04\u1b34-\u1b44\u1b50-\u1b59\u1b6b-\u1b73\u1b80-\u1b82\u1ba1-\u1bad\u1bb0-\u1bb9\u1be6-\u1bf3\u1c24-\u1c37\u1c40-\u1c49\u1c50-\u1c59\u1cd0-\u1cd2\u1cd4-\u1ce8\u1ced\u1cf2-\u1cf4\u1dc0-\u1de6\u1dfc-\u1dff\u200c\u200d\u203f\u2040\u2054\u20d0-\u20dc\u20e1\u20e5-\u20f0\u2cef-\u2cf1\u2d7f\u2de0-\u2dff\u302a-\u302f\u3099\u309a\ua620-\ua629\ua66f\ua674-\ua67d\ua69f\ua6f0\ua6f1\ua802\ua806\ua80b\ua823-\ua827\ua880\ua881\ua8b4-\ua8c4\ua8d0-\ua8d9\ua8e0-\ua8f1\ua900-\ua909\ua926-\ua92d\ua947-\ua953\ua980-\ua983\ua9b3-\ua9c0\ua9d0-\ua9d9\uaa29-\uaa36\uaa43\uaa4c\uaa4d\uaa50-\uaa59\uaa7b\uaab0\uaab2-\uaab4\uaab7\uaab8\uaabe\uaabf\uaac1\uaaeb-\uaaef\uaaf5\uaaf6\uabe3-\uabea\uabec\uabed\uabf0-\uabf9\ufb1e\ufe00-\ufe0f\ufe20-\ufe26\ufe33\ufe34\ufe4d-\ufe4f\uff10-\uff19\uff3f]*$/.
test(str)}module2.exports=isProperty}}),require_generate_function=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/generate-function/index.js"(exports2,module2){var util=(0,import_chunk_PIRHQTI4.__require)("util"),isProperty=require_is_property(),INDENT_START=/[\{\[]/,INDENT_END=/[\}\]]/,RESERVED=["do","if","in","for","let","new","try","var","case","else","enum","eval","null","this","true","void","with","await","break","catch","class","const","false","super","throw","while","yield","delete","\
export","import","public","return","static","switch","typeof","default","extends","finally","package","private","continue","debugger","function","arguments","interface","protected","implements","instanceof","NaN","undefined"],RESERVED_MAP={};for(i=0;i<RESERVED.length;i++)RESERVED_MAP[RESERVED[i]]=!0;var i,isVariable=function(name){return isProperty(name)&&!RESERVED_MAP.hasOwnProperty(name)},formats={s:function(s){return""+s},d:function(d){return""+Number(d)},o:function(o){return JSON.stringify(o)}},
genfun=function(){var lines=[],indent=0,vars={},push=function(str){for(var spaces="";spaces.length<indent*2;)spaces+="  ";lines.push(spaces+str)},pushLine=function(line2){if(INDENT_END.test(line2.trim()[0])&&INDENT_START.test(line2[line2.length-1])){indent--,push(line2),indent++;return}if(INDENT_START.test(line2[line2.length-1])){push(line2),indent++;return}if(INDENT_END.test(line2.trim()[0])){indent--,push(line2);return}push(line2)},line=function(fmt){if(!fmt)return line;if(arguments.length===1&&
fmt.indexOf(`
`)>-1)for(var lines2=fmt.trim().split(`
`),i2=0;i2<lines2.length;i2++)pushLine(lines2[i2].trim());else pushLine(util.format.apply(util,arguments));return line};return line.scope={},line.formats=formats,line.sym=function(name){return(!name||!isVariable(name))&&(name="tmp"),vars[name]||(vars[name]=0),name+(vars[name]++||"")},line.property=function(obj,name){return arguments.length===1&&(name=obj,obj=""),name=name+"",isProperty(name)?obj?obj+"."+name:name:obj?obj+"["+JSON.stringify(name)+"]":JSON.stringify(name)},line.toString=function(){
return lines.join(`
`)},line.toFunction=function(scope){scope||(scope={});var src="return ("+line.toString()+")";Object.keys(line.scope).forEach(function(key){scope[key]||(scope[key]=line.scope[key])});var keys=Object.keys(scope).map(function(key){return key}),vals=keys.map(function(key){return scope[key]});return Function.apply(null,keys.concat(src)).apply(null,vals)},arguments.length&&line.apply(null,arguments),line};genfun.formats=formats,module2.exports=genfun}}),require_text_parser=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/parsers/text_parser.js"(exports2,module2){"use strict";var Types=require_types(),Charsets=require_charsets(),helpers=require_helpers(),genFunc=require_generate_function(),parserCache=require_parser_cache(),LocalDate=require_local_date(),typeNames=[];for(const t in Types)typeNames[Types[t]]=t;function readCodeFor(field,encodingExpr,config,options){const type=field.columnType,charset=field.characterSet,supportBigNumbers=!!(options.supportBigNumbers??config.supportBigNumbers),
bigNumberStrings=!!(options.bigNumberStrings??config.bigNumberStrings),timezone=options.timezone||config.timezone,dateStrings=options.dateStrings??config.dateStrings;if(field.extendedFormat==="json"){const jsonEncoding=charset===Charsets.BINARY?'"utf8"':encodingExpr;return options.jsonStrings?`packet.readLengthCodedString(${jsonEncoding})`:`packet.parseJson(${jsonEncoding}, ${supportBigNumbers})`}switch(type){case Types.TINY:case Types.SHORT:case Types.LONG:case Types.INT24:case Types.YEAR:return"\
packet.parseLengthCodedIntNoBigCheck()";case Types.LONGLONG:return supportBigNumbers&&bigNumberStrings?"packet.parseLengthCodedIntString()":`packet.parseLengthCodedInt(${supportBigNumbers})`;case Types.FLOAT:case Types.DOUBLE:return"packet.parseLengthCodedFloat()";case Types.NULL:return"packet.readLengthCodedNumber()";case Types.DECIMAL:case Types.NEWDECIMAL:return options.decimalNumbers?"packet.parseLengthCodedFloat()":'packet.readLengthCodedString("ascii")';case Types.DATE:return helpers.typeMatch(
type,dateStrings,Types)?'packet.readLengthCodedString("ascii")':`packet.parseDate(${helpers.srcEscape(timezone)})`;case Types.DATETIME:case Types.TIMESTAMP:return helpers.typeMatch(type,dateStrings,Types)?'packet.readLengthCodedString("ascii")':`packet.parseDateTime(${helpers.srcEscape(timezone)})`;case Types.TIME:return'packet.readLengthCodedString("ascii")';case Types.GEOMETRY:return"packet.parseGeometryValue()";case Types.VECTOR:return"packet.parseVector()";case Types.JSON:return options.jsonStrings?
'packet.readLengthCodedString("utf8")':`packet.parseJson("utf8", ${supportBigNumbers})`;default:return charset===Charsets.BINARY?"packet.readLengthCodedBuffer()":`packet.readLengthCodedString(${encodingExpr})`}}function compile(fields,options,config){function wrap(field,_this){return{type:typeNames[field.columnType],extendedTypeName:field.extendedTypeName,extendedFormat:field.extendedFormat,length:field.columnLength,db:field.schema,table:field.table,name:field.name,string:function(encoding=field.
encoding){return field.columnType===Types.JSON&&field.characterSet===Charsets.BINARY&&encoding===field.encoding&&console.warn(`typeCast: JSON column "${field.name}" is interpreted as BINARY by default, recommended to manually set utf8 encoding: \`field.string("utf8")\``),_this.packet.readLengthCodedString(encoding)},buffer:function(){return _this.packet.readLengthCodedBuffer()},geometry:function(){return _this.packet.parseGeometryValue()}}}const parserFn=genFunc();parserFn("(function () {")("ret\
urn class TextRow {"),parserFn("constructor(fields) {"),typeof options.typeCast=="function"&&(parserFn("const _this = this;"),parserFn("for(let i=0; i<fields.length; ++i) {"),parserFn("this[`wrap${i}`] = wrap(fields[i], _this);"),parserFn("}")),fields.some(field=>LocalDate.usesLocalDate(field,options,config))&&parserFn("LocalDate.checkTimezone();"),parserFn("}"),parserFn("next(packet, fields, options) {"),parserFn("this.packet = packet;"),options.rowsAsArray?parserFn(`const result = new Array(${fields.
length});`):parserFn("const result = {};");const resultTables={};let resultTablesArray=[];if(options.nestTables===!0){for(let i=0;i<fields.length;i++)resultTables[fields[i].table]=1;resultTablesArray=Object.keys(resultTables);for(let i=0;i<resultTablesArray.length;i++)parserFn(`result[${helpers.fieldEscape(resultTablesArray[i])}] = {};`)}let lvalue="",fieldName="",tableName="";for(let i=0;i<fields.length;i++)if(fieldName=helpers.fieldEscape(fields[i].name),typeof options.nestTables=="string"?lvalue=
`result[${helpers.fieldEscape(fields[i].table+options.nestTables+fields[i].name)}]`:options.nestTables===!0?(tableName=helpers.fieldEscape(fields[i].table),parserFn(`if (!result[${tableName}]) result[${tableName}] = {};`),lvalue=`result[${tableName}][${fieldName}]`):options.rowsAsArray?lvalue=`result[${i.toString(10)}]`:lvalue=`result[${fieldName}]`,options.typeCast===!1)parserFn(`${lvalue} = packet.readLengthCodedBuffer();`);else{const encodingExpr=`fields[${i}].encoding`,readCode=readCodeFor(fields[i],
encodingExpr,config,options);typeof options.typeCast=="function"?parserFn(`${lvalue} = options.typeCast(this.wrap${i}, function() { return ${readCode} });`):parserFn(`${lvalue} = ${readCode};`)}return parserFn("return result;"),parserFn("}"),parserFn("};")("})()"),config.debug&&helpers.printDebugWithCode("Compiled text protocol row parser",parserFn.toString()),parserFn.toFunction({wrap,LocalDate})}function getTextParser(fields,options,config){return parserCache.getParser("text",fields,options,config,
compile)}module2.exports=getTextParser}}),require_static_text_parser=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/static_text_parser.js"(exports2,module2){"use strict";var Types=require_types(),Charsets=require_charsets(),helpers=require_helpers(),LocalDate=require_local_date(),effectiveTypeCast=require_effective_type_cast(),typeNames=[];for(const t in Types)typeNames[Types[t]]=t;function readField({packet,field,type,charset,encoding,config,options}){const supportBigNumbers=!!(options.
supportBigNumbers??config.supportBigNumbers),bigNumberStrings=!!(options.bigNumberStrings??config.bigNumberStrings),timezone=options.timezone||config.timezone,dateStrings=options.dateStrings??config.dateStrings;if(field.extendedFormat==="json"){const jsonEncoding=charset===Charsets.BINARY?"utf8":encoding;return options.jsonStrings?packet.readLengthCodedString(jsonEncoding):packet.parseJson(jsonEncoding,supportBigNumbers)}switch(type){case Types.TINY:case Types.SHORT:case Types.LONG:case Types.INT24:case Types.
YEAR:return packet.parseLengthCodedIntNoBigCheck();case Types.LONGLONG:return supportBigNumbers&&bigNumberStrings?packet.parseLengthCodedIntString():packet.parseLengthCodedInt(supportBigNumbers);case Types.FLOAT:case Types.DOUBLE:return packet.parseLengthCodedFloat();case Types.NULL:case Types.DECIMAL:case Types.NEWDECIMAL:return options.decimalNumbers?packet.parseLengthCodedFloat():packet.readLengthCodedString("ascii");case Types.DATE:return helpers.typeMatch(type,dateStrings,Types)?packet.readLengthCodedString(
"ascii"):packet.parseDate(timezone);case Types.DATETIME:case Types.TIMESTAMP:return helpers.typeMatch(type,dateStrings,Types)?packet.readLengthCodedString("ascii"):packet.parseDateTime(timezone);case Types.TIME:return packet.readLengthCodedString("ascii");case Types.GEOMETRY:return packet.parseGeometryValue();case Types.VECTOR:return packet.parseVector();case Types.JSON:return options.jsonStrings?packet.readLengthCodedString("utf8"):packet.parseJson("utf8",supportBigNumbers);default:return charset===
Charsets.BINARY?packet.readLengthCodedBuffer():packet.readLengthCodedString(encoding)}}function createTypecastField(field,packet){return{type:typeNames[field.columnType],extendedTypeName:field.extendedTypeName,extendedFormat:field.extendedFormat,length:field.columnLength,db:field.schema,table:field.table,name:field.name,string:function(encoding=field.encoding){return field.columnType===Types.JSON&&field.characterSet===Charsets.BINARY&&encoding===field.encoding&&console.warn(`typeCast: JSON colum\
n "${field.name}" is interpreted as BINARY by default, recommended to manually set utf8 encoding: \`field.string("utf8")\``),packet.readLengthCodedString(encoding)},buffer:function(){return packet.readLengthCodedBuffer()},geometry:function(){return packet.parseGeometryValue()}}}function getTextParser(fields,options,config){return fields.some(field=>LocalDate.usesLocalDate(field,options,config))&&LocalDate.checkTimezone(),{next(packet,fields2,options2){const result=options2.rowsAsArray?[]:{},typeCast=effectiveTypeCast(
options2,config);for(let i=0;i<fields2.length;i++){const field=fields2[i],next=()=>readField({packet,field,type:field.columnType,encoding:field.encoding,charset:field.characterSet,config,options:options2});let value;if(typeCast===!1?value=packet.readLengthCodedBuffer():typeof typeCast=="function"?value=typeCast(createTypecastField(field,packet),next):value=next(),options2.rowsAsArray)result.push(value);else if(typeof options2.nestTables=="string")result[`${helpers.fieldEscape(field.table,!1)}${options2.
nestTables}${helpers.fieldEscape(field.name,!1)}`]=value;else if(options2.nestTables){const tableName=helpers.fieldEscape(field.table,!1);Object.prototype.hasOwnProperty.call(result,tableName)||(result[tableName]={}),result[tableName][helpers.fieldEscape(field.name,!1)]=value}else result[helpers.fieldEscape(field.name,!1)]=value}return result}}}module2.exports=getTextParser}}),require_query2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/query.js"(exports2,module2){"use \
strict";var process2=(0,import_chunk_PIRHQTI4.__require)("process"),Timers=(0,import_chunk_PIRHQTI4.__require)("timers"),Readable=(0,import_chunk_PIRHQTI4.__require)("stream").Readable,Command=require_command(),Packets=require_packets(),getTextParser=require_text_parser(),staticParser=require_static_text_parser(),ServerStatus=require_server_status(),ClientConstants=require_client(),ConnectionConfig=require_connection_config(),{mayChangeClientCharset}=require_client_charset(),createEmptyPacket=()=>new Packets.
Packet(0,Buffer.allocUnsafe(4),0,4),ignoreLateStreamError=()=>{},Query=class _Query extends Command{constructor(options,callback){super(),this.sql=options.sql,this.values=options.values,this._queryOptions=options,this._mayChangeClientCharset=mayChangeClientCharset(options.sql),this.namedPlaceholders=Object.prototype.hasOwnProperty.call(options,"namedPlaceholders")?options.namedPlaceholders:void 0,this.onResult=callback,this.timeout=options.timeout,this.queryTimeout=null,this._fieldCount=0,this._rowParser=
null,this._rowError=null,this._fields=[],this._rows=[],this._currentRows=null,this._currentFields=null,this._receivedFieldsCount=0,this._resultIndex=0,this._localStreamResult=null,this._releaseStream=function(){},this._streamFactory=options.infileStreamFactory,this._connection=null,this._formattedSql=null,this._formatSqlMode=null,this._sqlForOtherMode=null,this._pipelinable=void 0,this._sqlForOtherModeError=null,this._traceContext=null}then(){const err="You have tried to call .then(), .catch(), \
or invoked await on the result of query that is not a promise, which is a programming error. Try calling con.promise().query(), or require('mysql2/promise') instead of 'mysql2' for a promise-compatible version of the query interface. To learn how to use async/await or Promises check out documentation at https://sidorares.github.io/node-mysql2/docs#using-promise-wrapper, or the mysql2 documentation at https://sidorares.github.io/node-mysql2/docs/documentation/promise-wrapper";throw console.log(err),
new Error(err)}start(_packet,connection){if(this._isFormattedForAnotherSqlMode(connection)){if(this._sqlForOtherModeError!==null)return this._failUnsent(this._sqlForOtherModeError);this.sql=this._sqlForOtherMode,this._traceContext!==null&&(this._traceContext.query=this.sql)}this._sqlForOtherMode=null,connection.config.debug&&console.log("        Sending query command: %s",this.sql),this._connection=connection,this.options=ConnectionConfig.queryOptions(connection.config,this._queryOptions);const clientFlags=connection.
config.clientFlags&(connection.serverCapabilityFlags||0);let packet;try{packet=new Packets.Query(this.sql,connection.config.charsetNumber,this._queryOptions.attributes,clientFlags).toPacket(1)}catch(error){return this._failUnsent(error)}return this._setTimeout(),this._mayChangeClientCharset&&(connection._clientCharsetUnknown=!0),connection.writePacket(packet),_Query.prototype.resultsetHeader}_isFormattedForAnotherSqlMode(connection){return(this._sqlForOtherMode!==null||this._sqlForOtherModeError!==
null)&&this.sql===this._formattedSql&&this._formatSqlMode!==connection._sqlMode()}_failUnsent(error){return this.onResult?this.onResult(error):this.emit("error",error),null}done(){if(this.timeout&&!this.queryTimeout)return null;if(this.queryTimeout&&(Timers.clearTimeout(this.queryTimeout),this.queryTimeout=null),this._rowError)return this.onResult?this.onResult(this._rowError):this.emit("error",this._rowError),null;if(this._localStreamError)return this.onResult?this.onResult(this._localStreamError,
this._localStreamResult):this.emit("error",this._localStreamError),null;if(this.onResult){let rows,fields;this._resultIndex===0?(rows=this._rows[0],fields=this._fields[0]):(rows=this._rows,fields=this._fields),fields?process2.nextTick(()=>{this.onResult(null,rows,fields)}):process2.nextTick(()=>{this.onResult(null,rows)})}return null}_failed(){return!!(this._rowError||this._localStreamError)}doneInsert(rs){return this._localStreamError&&!this._localStreamResult&&(this._localStreamResult=rs),this.
_rows.push(rs),this._fields.push(void 0),this._failed()||(this.emit("fields",void 0),this.emit("result",rs)),rs.serverStatus&ServerStatus.SERVER_MORE_RESULTS_EXISTS?(this._resultIndex++,this.resultsetHeader):this.done()}resultsetHeader(packet,connection){const rs=new Packets.ResultSetHeader(packet,connection);if(this._fieldCount=rs.fieldCount,connection.config.debug&&console.log(`        Resultset header received, expecting ${rs.fieldCount} column definition packets`),this._fieldCount===0)return this.
doneInsert(rs);if(this._fieldCount===null){if(!(connection.config.clientFlags&ClientConstants.LOCAL_FILES)){const err=new Error(`The server requested the local file ${rs.infileName}, but LOCAL_FILES was not negotiated`);throw err.code="PROTOCOL_UNREQUESTED_LOCAL_INFILE",err}return this._streamLocalInfile(connection,rs.infileName)}return this._receivedFieldsCount=0,this._currentRows=[],this._currentFields=[],this._rows.push(this._currentRows),this._fields.push(this._currentFields),this.readField}_streamLocalInfile(connection,path){
if(this._failed())return connection.writePacket(createEmptyPacket()),this.infileOk;if(!this._streamFactory)return this._localStreamError=new Error(`As a result of LOCAL INFILE command server wants to read ${path} file, but as of v2.0 you must provide streamFactory option returning ReadStream.`),connection.writePacket(createEmptyPacket()),this.infileOk;const stream=this._streamFactory(path),onDrain=()=>{stream.resume()},onPause=()=>{stream.pause()},writeUnlessFailed=packet=>{if(connection._fatalError){
releaseStream();return}connection.writePacket(packet)},onData=function(data){const dataWithHeader=Buffer.allocUnsafe(data.length+4);data.copy(dataWithHeader,4),writeUnlessFailed(new Packets.Packet(0,dataWithHeader,0,dataWithHeader.length))};let terminated=!1;const onEnd=()=>{terminated||(terminated=!0,connection.removeListener("error",releaseStream),writeUnlessFailed(createEmptyPacket()))},onError=err=>{terminated||(terminated=!0,this._localStreamError=err,stream.removeListener("data",onData),connection.
removeListener("error",releaseStream),writeUnlessFailed(createEmptyPacket()))},releaseStream=()=>{this._releaseStream=()=>{},this.removeListener("end",releaseStream),connection.stream.removeListener("close",releaseStream),connection.stream.removeListener("pause",onPause),connection.stream.removeListener("drain",onDrain),connection.removeListener("error",releaseStream),stream.removeListener("data",onData),stream.removeListener("end",onEnd),stream.removeListener("error",onError),stream.removeListener(
"error",ignoreLateStreamError),stream.on("error",ignoreLateStreamError)};return stream.on("data",onData),stream.on("end",onEnd),stream.on("error",onError),this._releaseStream=releaseStream,this.once("end",releaseStream),connection.stream.once("close",releaseStream),connection.stream.on("pause",onPause),connection.stream.on("drain",onDrain),connection.once("error",releaseStream),this.infileOk}readField(packet,connection){if(this._receivedFieldsCount++,this._fields[this._resultIndex].length!==this.
_fieldCount){const field=new Packets.ColumnDefinition(packet,connection.clientEncoding,connection._mariadbExtendedMetadata);this._fields[this._resultIndex].push(field),connection.config.debug&&(console.log("        Column definition:"),console.log(`          name: ${field.name}`),console.log(`          type: ${field.columnType}`),console.log(`         flags: ${field.flags}`))}if(this._receivedFieldsCount===this._fieldCount){const fields=this._fields[this._resultIndex];return this._failed()||this.
emit("fields",fields),this.options.disableEval?this._rowParser=staticParser(fields,this.options,connection.config):this._rowParser=new(getTextParser(fields,this.options,connection.config))(fields),_Query.prototype.fieldsEOF}return _Query.prototype.readField}fieldsEOF(packet,connection){return packet.isEOF()?this.row:connection.protocolError("Expected EOF packet")}row(packet,connection){if(packet.isEOF()){const status=packet.eofStatusFlags();return connection.serverStatus=status,status&ServerStatus.
SERVER_MORE_RESULTS_EXISTS?(this._resultIndex++,_Query.prototype.resultsetHeader):this.done()}if(this._failed())return _Query.prototype.row;let row;try{row=this._rowParser.next(packet,this._currentFields,this.options)}catch(err){return this._rowError=err||new Error("Row parsing failed"),_Query.prototype.row}return this.onResult?this._currentRows.push(row):this.emit("result",row,this._resultIndex),_Query.prototype.row}infileOk(packet,connection){const rs=new Packets.ResultSetHeader(packet,connection);
return this._releaseStream(),this.doneInsert(rs)}stream(options){options=options||Object.create(null),options.objectMode=!0;const stream=new Readable({...options,emitClose:!0,autoDestroy:!0,read:()=>{this._connection&&this._connection.resume()}});stream.once("close",()=>{stream.readableEnded||stream.emit("end")});const onResult=(row,index)=>{stream.destroyed||(stream.push(row)||this._connection&&this._connection.pause(),stream.emit("result",row,index))},onFields=fields=>{stream.destroyed||stream.
emit("fields",fields)},onEnd=()=>{stream.destroyed||stream.push(null)},onError=err=>{stream.destroy(err)};return stream._destroy=(err,cb)=>{this._connection&&this._connection.resume(),this.removeListener("result",onResult),this.removeListener("fields",onFields),this.removeListener("end",onEnd),this.removeListener("error",onError),cb(err)},this.on("result",onResult),this.on("fields",onFields),this.on("end",onEnd),this.on("error",onError),stream}_setTimeout(){if(this.timeout){const timeoutHandler=this.
_handleTimeoutError.bind(this);this.queryTimeout=Timers.setTimeout(timeoutHandler,this.timeout)}}_handleTimeoutError(){this.queryTimeout&&(Timers.clearTimeout(this.queryTimeout),this.queryTimeout=null);const err=new Error("Query inactivity timeout");err.errorno="PROTOCOL_SEQUENCE_TIMEOUT",err.code="PROTOCOL_SEQUENCE_TIMEOUT",err.syscall="query",this.onResult?this.onResult(err):this.emit("error",err)}};Query.prototype.catch=Query.prototype.then,module2.exports=Query}}),require_close_statement2=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/commands/close_statement.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),CloseStatement=class extends Command{constructor(id){super(),this.id=id}start(packet,connection){return connection.writePacket(new Packets.CloseStatement(this.id).toPacket(1)),null}};module2.exports=CloseStatement}}),require_raw_binary_value=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/raw_binary_value.js"(exports2,module2){"use s\
trict";var Types=require_types(),fixedWidths=new Map([[Types.TINY,1],[Types.SHORT,2],[Types.YEAR,2],[Types.INT24,4],[Types.LONG,4],[Types.FLOAT,4],[Types.LONGLONG,8],[Types.DOUBLE,8]]);function fixedBinaryWidth(columnType){return fixedWidths.get(columnType)}function readRawBinaryValue(packet,columnType){const width=fixedBinaryWidth(columnType);return width===void 0?packet.readLengthCodedBuffer():packet.readBuffer(width)}module2.exports={fixedBinaryWidth,readRawBinaryValue}}}),require_binary_parser=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/parsers/binary_parser.js"(exports2,module2){"use strict";var FieldFlags=require_field_flags(),Charsets=require_charsets(),Types=require_types(),helpers=require_helpers(),genFunc=require_generate_function(),parserCache=require_parser_cache(),LocalDate=require_local_date(),{fixedBinaryWidth}=require_raw_binary_value(),typeNames=[];for(const t in Types)typeNames[Types[t]]=t;function readCodeFor(field,config,options,fieldNum){const supportBigNumbers=!!(options.supportBigNumbers??
config.supportBigNumbers),bigNumberStrings=!!(options.bigNumberStrings??config.bigNumberStrings),timezone=options.timezone||config.timezone,dateStrings=options.dateStrings??config.dateStrings,unsigned=field.flags&FieldFlags.UNSIGNED;if(field.extendedFormat==="json"){const jsonEncoding=field.characterSet===Charsets.BINARY?'"utf8"':`fields[${fieldNum}].encoding`;return options.jsonStrings?`packet.readLengthCodedString(${jsonEncoding})`:`packet.parseJson(${jsonEncoding}, ${supportBigNumbers});`}switch(field.
columnType){case Types.TINY:return unsigned?"packet.readInt8();":"packet.readSInt8();";case Types.SHORT:return unsigned?"packet.readInt16();":"packet.readSInt16();";case Types.LONG:case Types.INT24:return unsigned?"packet.readInt32();":"packet.readSInt32();";case Types.YEAR:return"packet.readInt16()";case Types.FLOAT:return"packet.readFloat();";case Types.DOUBLE:return"packet.readDouble();";case Types.NULL:return"null;";case Types.DATE:case Types.DATETIME:case Types.TIMESTAMP:case Types.NEWDATE:
return helpers.typeMatch(field.columnType,dateStrings,Types)?`packet.readDateTimeString(${parseInt(field.decimals,10)}, null, ${field.columnType});`:`packet.readDateTime(${helpers.srcEscape(timezone)});`;case Types.TIME:return`packet.readTimeString(false, ${parseInt(field.decimals,10)})`;case Types.DECIMAL:case Types.NEWDECIMAL:return options.decimalNumbers?"packet.parseLengthCodedFloat();":'packet.readLengthCodedString("ascii");';case Types.GEOMETRY:return"packet.parseGeometryValue();";case Types.
VECTOR:return"packet.parseVector()";case Types.JSON:return options.jsonStrings?'packet.readLengthCodedString("utf8")':`packet.parseJson("utf8", ${supportBigNumbers});`;case Types.LONGLONG:return supportBigNumbers?bigNumberStrings?unsigned?"packet.readInt64String();":"packet.readSInt64String();":unsigned?"packet.readInt64();":"packet.readSInt64();":unsigned?"packet.readInt64JSNumber();":"packet.readSInt64JSNumber();";default:return field.characterSet===Charsets.BINARY?"packet.readLengthCodedBuffe\
r();":`packet.readLengthCodedString(fields[${fieldNum}].encoding)`}}function compile(fields,options,config){const parserFn=genFunc(),nullBitmapLength=Math.floor((fields.length+7+2)/8);function fieldMetadata(field){return{type:typeNames[field.columnType],extendedTypeName:field.extendedTypeName,extendedFormat:field.extendedFormat,length:field.columnLength,db:field.schema,table:field.table,name:field.name}}function wrap(field,row){return{...fieldMetadata(field),string:function(encoding=field.encoding){
const packet=row.packet;if(field.columnType===Types.JSON&&field.characterSet===Charsets.BINARY&&encoding===field.encoding&&console.warn(`typeCast: JSON column "${field.name}" is interpreted as BINARY by default, recommended to manually set utf8 encoding: \`field.string("utf8")\``),[Types.DATETIME,Types.NEWDATE,Types.TIMESTAMP,Types.DATE].includes(field.columnType))return packet.readDateTimeString(parseInt(field.decimals,10)," ",field.columnType);if(field.columnType===Types.TINY){const unsigned=field.
flags&FieldFlags.UNSIGNED;return String(unsigned?packet.readInt8():packet.readSInt8())}return field.columnType===Types.TIME?packet.readTimeString(!1,parseInt(field.decimals,10)):packet.readLengthCodedString(encoding)},buffer:function(){return row.packet.readLengthCodedBuffer()},geometry:function(){return row.packet.parseGeometryValue()}}}function wrapNull(field){return{...fieldMetadata(field),string:function(){return null},buffer:function(){return null},geometry:function(){return null}}}if(parserFn(
"(function(){"),parserFn("return class BinaryRow {"),parserFn("constructor(fields) {"),fields.some(field=>LocalDate.usesLocalDate(field,options,config))&&parserFn("LocalDate.checkTimezone();"),typeof options.typeCast=="function"){parserFn("this.packet = null;");for(let i=0;i<fields.length;++i)parserFn(`this.wrap${i} = wrap(fields[${i}], this);`),parserFn(`this.nullWrap${i} = wrapNull(fields[${i}]);`)}parserFn("}"),parserFn("next(packet, fields, options) {"),typeof options.typeCast=="function"&&parserFn(
"this.packet = packet;"),options.rowsAsArray?parserFn(`const result = new Array(${fields.length});`):parserFn("const result = {};"),parserFn("packet.readInt8();");for(let i=0;i<nullBitmapLength;++i)parserFn(`const nullBitmaskByte${i} = packet.readInt8();`);if(options.nestTables===!0){const resultTables=new Set(fields.map(field=>field.table));for(const table of resultTables)parserFn(`result[${helpers.fieldEscape(table)}] = {};`)}let lvalue="",currentFieldNullBit=4,nullByteIndex=0,fieldName="",tableName="";
for(let i=0;i<fields.length;i++){if(fieldName=helpers.fieldEscape(fields[i].name),typeof options.nestTables=="string"?lvalue=`result[${helpers.fieldEscape(fields[i].table+options.nestTables+fields[i].name)}]`:options.nestTables===!0?(tableName=helpers.fieldEscape(fields[i].table),lvalue=`result[${tableName}][${fieldName}]`):options.rowsAsArray?lvalue=`result[${i.toString(10)}]`:lvalue=`result[${fieldName}]`,parserFn(`if (nullBitmaskByte${nullByteIndex} & ${currentFieldNullBit}) {`),typeof options.
typeCast=="function"?parserFn(`${lvalue} = options.typeCast(this.nullWrap${i}, function() { return null; });`):parserFn(`${lvalue} = null;`),parserFn("} else {"),options.typeCast===!1){const width=fixedBinaryWidth(fields[i].columnType);parserFn(width===void 0?`${lvalue} = packet.readLengthCodedBuffer();`:`${lvalue} = packet.readBuffer(${width});`)}else{const readCode=readCodeFor(fields[i],config,options,i);typeof options.typeCast=="function"?parserFn(`${lvalue} = options.typeCast(this.wrap${i}, \
function() { return ${readCode} });`):parserFn(`${lvalue} = ${readCode};`)}parserFn("}"),currentFieldNullBit*=2,currentFieldNullBit===256&&(currentFieldNullBit=1,nullByteIndex++)}return parserFn("packet.ensureWithinPacket();"),parserFn("return result;"),parserFn("}"),parserFn("};")("})()"),config.debug&&helpers.printDebugWithCode("Compiled binary protocol row parser",parserFn.toString()),parserFn.toFunction({wrap,wrapNull,LocalDate})}function getBinaryParser(fields,options,config){return parserCache.
getParser("binary",fields,options,config,compile)}module2.exports=getBinaryParser}}),require_static_binary_parser=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/parsers/static_binary_parser.js"(exports2,module2){"use strict";var FieldFlags=require_field_flags(),Charsets=require_charsets(),Types=require_types(),helpers=require_helpers(),LocalDate=require_local_date(),effectiveTypeCast=require_effective_type_cast(),{readRawBinaryValue}=require_raw_binary_value(),typeNames=[];for(const t in Types)
typeNames[Types[t]]=t;function getBinaryParser(fields,queryOptions,config){fields.some(field=>LocalDate.usesLocalDate(field,queryOptions,config))&&LocalDate.checkTimezone();function readCode(field,config2,options,fieldNum,packet){const supportBigNumbers=!!(options.supportBigNumbers??config2.supportBigNumbers),bigNumberStrings=!!(options.bigNumberStrings??config2.bigNumberStrings),timezone=options.timezone||config2.timezone,dateStrings=options.dateStrings??config2.dateStrings,unsigned=field.flags&
FieldFlags.UNSIGNED;if(field.extendedFormat==="json"){const jsonEncoding=field.characterSet===Charsets.BINARY?"utf8":field.encoding;return options.jsonStrings?packet.readLengthCodedString(jsonEncoding):packet.parseJson(jsonEncoding,supportBigNumbers)}switch(field.columnType){case Types.TINY:return unsigned?packet.readInt8():packet.readSInt8();case Types.SHORT:return unsigned?packet.readInt16():packet.readSInt16();case Types.LONG:case Types.INT24:return unsigned?packet.readInt32():packet.readSInt32();case Types.
YEAR:return packet.readInt16();case Types.FLOAT:return packet.readFloat();case Types.DOUBLE:return packet.readDouble();case Types.NULL:return null;case Types.DATE:case Types.DATETIME:case Types.TIMESTAMP:case Types.NEWDATE:return helpers.typeMatch(field.columnType,dateStrings,Types)?packet.readDateTimeString(parseInt(field.decimals,10),null,field.columnType):packet.readDateTime(timezone);case Types.TIME:return packet.readTimeString(!1,parseInt(field.decimals,10));case Types.DECIMAL:case Types.NEWDECIMAL:
return options.decimalNumbers?packet.parseLengthCodedFloat():packet.readLengthCodedString("ascii");case Types.GEOMETRY:return packet.parseGeometryValue();case Types.VECTOR:return packet.parseVector();case Types.JSON:return options.jsonStrings?packet.readLengthCodedString("utf8"):packet.parseJson("utf8",supportBigNumbers);case Types.LONGLONG:return supportBigNumbers?bigNumberStrings?unsigned?packet.readInt64String():packet.readSInt64String():unsigned?packet.readInt64():packet.readSInt64():unsigned?
packet.readInt64JSNumber():packet.readSInt64JSNumber();default:return field.characterSet===Charsets.BINARY?packet.readLengthCodedBuffer():packet.readLengthCodedString(fields[fieldNum].encoding)}}function wrapNull(field){return{type:typeNames[field.columnType],extendedTypeName:field.extendedTypeName,extendedFormat:field.extendedFormat,length:field.columnLength,db:field.schema,table:field.table,name:field.name,string:function(){return null},buffer:function(){return null},geometry:function(){return null}}}
return class{constructor(){}next(packet,fields2,options){packet.readInt8();const nullBitmapLength=Math.floor((fields2.length+7+2)/8),nullBitmaskBytes=new Array(nullBitmapLength);for(let i=0;i<nullBitmapLength;i++)nullBitmaskBytes[i]=packet.readInt8();const result=options.rowsAsArray?new Array(fields2.length):{},typeCast=effectiveTypeCast(options,config);let currentFieldNullBit=4,nullByteIndex=0;for(let i=0;i<fields2.length;i++){const field=fields2[i];let value;if(nullBitmaskBytes[nullByteIndex]&
currentFieldNullBit)value=typeof typeCast=="function"?typeCast(wrapNull(field),()=>null):null;else if(typeCast===!1)value=readRawBinaryValue(packet,field.columnType);else{const next=()=>readCode(field,config,options,i,packet);value=typeof typeCast=="function"?typeCast({type:typeNames[field.columnType],extendedTypeName:field.extendedTypeName,extendedFormat:field.extendedFormat,length:field.columnLength,db:field.schema,table:field.table,name:field.name,string:function(encoding=field.encoding){if(field.
columnType===Types.JSON&&field.characterSet===Charsets.BINARY&&encoding===field.encoding&&console.warn(`typeCast: JSON column "${field.name}" is interpreted as BINARY by default, recommended to manually set utf8 encoding: \`field.string("utf8")\``),[Types.DATETIME,Types.NEWDATE,Types.TIMESTAMP,Types.DATE].includes(field.columnType))return packet.readDateTimeString(parseInt(field.decimals,10)," ",field.columnType);if(field.columnType===Types.TINY){const unsigned=field.flags&FieldFlags.UNSIGNED;return String(
unsigned?packet.readInt8():packet.readSInt8())}return field.columnType===Types.TIME?packet.readTimeString(!1,parseInt(field.decimals,10)):packet.readLengthCodedString(encoding)},buffer:function(){return packet.readLengthCodedBuffer()},geometry:function(){return packet.parseGeometryValue()}},next):next()}if(options.rowsAsArray)result[i]=value;else if(typeof options.nestTables=="string"){const key=helpers.fieldEscape(field.table+options.nestTables+field.name,!1);result[key]=value}else if(options.nestTables===
!0){const tableName=helpers.fieldEscape(field.table,!1);Object.prototype.hasOwnProperty.call(result,tableName)||(result[tableName]={});const fieldName=helpers.fieldEscape(field.name,!1);result[tableName][fieldName]=value}else{const key=helpers.fieldEscape(field.name,!1);result[key]=value}currentFieldNullBit*=2,currentFieldNullBit===256&&(currentFieldNullBit=1,nullByteIndex++)}return packet.ensureWithinPacket(),result}}}module2.exports=getBinaryParser}}),require_execute2=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/commands/execute.js"(exports2,module2){"use strict";var Timers=(0,import_chunk_PIRHQTI4.__require)("timers"),SqlString=require_lib2(),Command=require_command(),Query=require_query2(),Packets=require_packets(),ConnectionConfig=require_connection_config(),{mayChangeClientCharset}=require_client_charset(),getBinaryParser=require_binary_parser(),getStaticBinaryParser=require_static_binary_parser(),Execute=class _Execute extends Command{constructor(options,callback){if(super(),
options.values){for(let index=0;index<options.values.length;index++)if(SqlString.isExpand(options.values[index]))throw new TypeError("Bind parameters must not contain expand() marks. Use query() instead")}this.statement=options.statement,this.sql=options.sql,this.values=options.values,this.onResult=callback,this.parameters=options.values,this.insertId=0,this.timeout=options.timeout,this.queryTimeout=null,this._rows=[],this._fields=[],this._currentRows=null,this._currentFields=null,this._result=[],
this._fieldCount=0,this._rowParser=null,this._rowError=null,this._executeOptions=options,this._resultIndex=0,this._localStreamResult=null,this._releaseStream=function(){},this._streamFactory=options.infileStreamFactory,this._connection=null}buildParserFromFields(fields,connection){return this.options.disableEval?getStaticBinaryParser(fields,this.options,connection.config):getBinaryParser(fields,this.options,connection.config)}start(packet,connection){this._connection=connection,this.options=ConnectionConfig.
queryOptions(connection.config,this._executeOptions),this._setTimeout(),mayChangeClientCharset(this.statement.query)&&(connection._clientCharsetUnknown=!0);const clientFlags=connection.config.clientFlags&(connection.serverCapabilityFlags||0),executePacket=new Packets.Execute(this.statement.id,this.parameters,connection.config.charsetNumber,connection.config.timezone,this._executeOptions.attributes,clientFlags,connection._isMariaDB,this.statement.parameters);try{if(this.parameters&&this.parameters.
length>this.statement.parameterCount)throw new RangeError(`Too many bind parameters: expected at most ${this.statement.parameterCount}, received ${this.parameters.length}`);connection.writePacket(executePacket.toPacket(1))}catch(error){return this.queryTimeout&&(Timers.clearTimeout(this.queryTimeout),this.queryTimeout=null),this.onResult?this.onResult(error):this.emit("error",error),null}return _Execute.prototype.resultsetHeader}readField(packet,connection){let fields;const field=new Packets.ColumnDefinition(
packet,connection.clientEncoding,connection._mariadbExtendedMetadata);return this._receivedFieldsCount++,this._fields[this._resultIndex].push(field),this._receivedFieldsCount===this._fieldCount?(fields=this._fields[this._resultIndex],this._failed()||this.emit("fields",fields,this._resultIndex),_Execute.prototype.fieldsEOF):_Execute.prototype.readField}fieldsEOF(packet,connection){if(!packet.isEOF())return connection.protocolError("Expected EOF packet");const fields=this._fields[this._resultIndex];
return this._rowParser=new(this.buildParserFromFields(fields,connection))(fields),_Execute.prototype.row}};Execute.prototype.done=Query.prototype.done,Execute.prototype._failed=Query.prototype._failed,Execute.prototype.doneInsert=Query.prototype.doneInsert,Execute.prototype.infileOk=Query.prototype.infileOk,Execute.prototype.resultsetHeader=Query.prototype.resultsetHeader,Execute.prototype._findOrCreateReadStream=Query.prototype._findOrCreateReadStream,Execute.prototype._streamLocalInfile=Query.
prototype._streamLocalInfile,Execute.prototype._setTimeout=Query.prototype._setTimeout,Execute.prototype._handleTimeoutError=Query.prototype._handleTimeoutError,Execute.prototype.row=Query.prototype.row,Execute.prototype.stream=Query.prototype.stream,module2.exports=Execute}}),require_prepare=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/prepare.js"(exports2,module2){"use strict";var Packets=require_packets(),Command=require_command(),CloseStatement=require_close_statement2(),
Execute=require_execute2(),PreparedStatementInfo=class{constructor(query,id,columns,parameters,connection,parameterCount){this.query=query,this.id=id,this.columns=columns,this.parameters=parameters,this.parameterCount=parameterCount,this.rowParser=null,this._connection=connection}close(){return this._connection.addCommand(new CloseStatement(this.id))}execute(parameters,callback){return typeof parameters=="function"&&(callback=parameters,parameters=[]),this._connection.addCommand(new Execute({statement:this,
values:parameters},callback))}},Prepare=class _Prepare extends Command{constructor(options,callback){super(),this.query=options.sql,this.onResult=callback,this.id=0,this.fieldCount=0,this.parameterCount=0,this.fields=[],this.parameterDefinitions=[],this.options=options,this.useCache=!1}start(packet,connection){if(this.useCache){const Connection=connection.constructor;this.key=Connection.statementKey(this.options);const statement=connection._statements.get(this.key);if(statement)return this.onResult&&
this.onResult(null,statement),null}const cmdPacket=new Packets.PrepareStatement(this.query,connection.config.charsetNumber,this.options.values);return connection.writePacket(cmdPacket.toPacket(1)),_Prepare.prototype.prepareHeader}prepareHeader(packet,connection){const header=new Packets.PreparedStatementHeader(packet);return this.id=header.id,this.fieldCount=header.fieldCount,this.parameterCount=header.parameterCount,this.parameterCount>0?_Prepare.prototype.readParameter:this.fieldCount>0?_Prepare.
prototype.readField:this.prepareDone(connection)}readParameter(packet,connection){if(packet.isEOF())return this.fieldCount>0?_Prepare.prototype.readField:this.prepareDone(connection);const def=new Packets.ColumnDefinition(packet,connection.clientEncoding,connection._mariadbExtendedMetadata);return this.parameterDefinitions.push(def),this.parameterDefinitions.length===this.parameterCount?_Prepare.prototype.parametersEOF:this.readParameter}readField(packet,connection){if(packet.isEOF())return this.
prepareDone(connection);const def=new Packets.ColumnDefinition(packet,connection.clientEncoding,connection._mariadbExtendedMetadata);return this.fields.push(def),this.fields.length===this.fieldCount?_Prepare.prototype.fieldsEOF:_Prepare.prototype.readField}parametersEOF(packet,connection){return packet.isEOF()?this.fieldCount>0?_Prepare.prototype.readField:this.prepareDone(connection):connection.protocolError("Expected EOF packet after parameters")}fieldsEOF(packet,connection){return packet.isEOF()?
this.prepareDone(connection):connection.protocolError("Expected EOF packet after fields")}prepareDone(connection){const prepared=connection._statements.get(this.key);if(prepared)return connection.addCommand(new CloseStatement(this.id)),this.onResult&&this.onResult(null,prepared),null;const statement=new PreparedStatementInfo(this.query,this.id,this.fields,this.parameterDefinitions,connection,this.parameterCount);return this.useCache&&connection._statements.set(this.key,statement),this.onResult&&
this.onResult(null,statement),null}};module2.exports=Prepare}}),require_ping=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/ping.js"(exports2,module2){"use strict";var Command=require_command(),CommandCode=require_commands(),Packet=require_packet(),Ping=class _Ping extends Command{constructor(callback){super(),this.onResult=callback}start(packet,connection){const ping=new Packet(0,Buffer.from([1,0,0,0,CommandCode.PING]),0,5);return connection.writePacket(ping),_Ping.prototype.
pingResponse}pingResponse(){return this.onResult&&process.nextTick(this.onResult.bind(this)),null}};module2.exports=Ping}}),require_register_slave2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/register_slave.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),RegisterSlave=class _RegisterSlave extends Command{constructor(opts,callback){super(),this.onResult=callback,this.opts=opts}start(packet,connection){const newPacket=new Packets.
RegisterSlave(this.opts);return connection.writePacket(newPacket.toPacket(1)),_RegisterSlave.prototype.registerResponse}registerResponse(){return this.onResult&&process.nextTick(this.onResult.bind(this)),null}};module2.exports=RegisterSlave}}),require_binlog_query_statusvars=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/packets/binlog_query_statusvars.js"(exports2,module2){"use strict";var keys={FLAGS2:0,SQL_MODE:1,CATALOG:2,AUTO_INCREMENT:3,CHARSET:4,TIME_ZONE:5,CATALOG_NZ:6,LC_TIME_NAMES:7,
CHARSET_DATABASE:8,TABLE_MAP_FOR_UPDATE:9,MASTER_DATA_WRITTEN:10,INVOKERS:11,UPDATED_DB_NAMES:12,MICROSECONDS:3};module2.exports=function(buffer){const result={};let offset=0,key,length,prevOffset;for(;offset<buffer.length;)switch(key=buffer[offset++],key){case keys.FLAGS2:result.flags=buffer.readUInt32LE(offset),offset+=4;break;case keys.SQL_MODE:result.sqlMode=buffer.readUInt32LE(offset),offset+=8;break;case keys.CATALOG:length=buffer[offset++],result.catalog=buffer.toString("utf8",offset,offset+
length),offset+=length+1;break;case keys.CHARSET:result.clientCharset=buffer.readUInt16LE(offset),result.connectionCollation=buffer.readUInt16LE(offset+2),result.serverCharset=buffer.readUInt16LE(offset+4),offset+=6;break;case keys.TIME_ZONE:length=buffer[offset++],result.timeZone=buffer.toString("utf8",offset,offset+length),offset+=length;break;case keys.CATALOG_NZ:length=buffer[offset++],result.catalogNz=buffer.toString("utf8",offset,offset+length),offset+=length;break;case keys.LC_TIME_NAMES:
result.lcTimeNames=buffer.readUInt16LE(offset),offset+=2;break;case keys.CHARSET_DATABASE:result.schemaCharset=buffer.readUInt16LE(offset),offset+=2;break;case keys.TABLE_MAP_FOR_UPDATE:result.mapForUpdate1=buffer.readUInt32LE(offset),result.mapForUpdate2=buffer.readUInt32LE(offset+4),offset+=8;break;case keys.MASTER_DATA_WRITTEN:result.masterDataWritten=buffer.readUInt32LE(offset),offset+=4;break;case keys.INVOKERS:length=buffer[offset++],result.invokerUsername=buffer.toString("utf8",offset,offset+
length),offset+=length,length=buffer[offset++],result.invokerHostname=buffer.toString("utf8",offset,offset+length),offset+=length;break;case keys.UPDATED_DB_NAMES:for(length=buffer[offset++],result.updatedDBs=[];length;--length){for(prevOffset=offset;buffer[offset++]&&offset<buffer.length;);result.updatedDBs.push(buffer.toString("utf8",prevOffset,offset-1))}break;case keys.MICROSECONDS:result.microseconds=buffer.readInt16LE(offset)+(buffer[offset+2]<<16),offset+=3}return result}}}),require_binlog_dump2=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/commands/binlog_dump.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),eventParsers=[],BinlogEventHeader=class{constructor(packet){this.timestamp=packet.readInt32(),this.eventType=packet.readInt8(),this.serverId=packet.readInt32(),this.eventSize=packet.readInt32(),this.logPos=packet.readInt32(),this.flags=packet.readInt16()}},BinlogDump=class _BinlogDump extends Command{constructor(opts){super(),this.opts=opts}start(packet,connection){
const newPacket=new Packets.BinlogDump(this.opts);return connection.writePacket(newPacket.toPacket(1)),_BinlogDump.prototype.binlogData}binlogData(packet){if(packet.isEOF())return this.emit("eof"),null;packet.readInt8();const header=new BinlogEventHeader(packet),EventParser=eventParsers[header.eventType];let event;return EventParser?event=new EventParser(packet):event={name:"UNKNOWN"},event.header=header,this.emit("event",event),_BinlogDump.prototype.binlogData}},RotateEvent=class{constructor(packet){
this.pposition=packet.readInt32(),packet.readInt32(),this.nextBinlog=packet.readString(),this.name="RotateEvent"}},FormatDescriptionEvent=class{constructor(packet){this.binlogVersion=packet.readInt16(),this.serverVersion=packet.readString(50).replace(/\u0000.*/,""),this.createTimestamp=packet.readInt32(),this.eventHeaderLength=packet.readInt8(),this.eventsLength=packet.readBuffer(),this.name="FormatDescriptionEvent"}},QueryEvent=class{constructor(packet){const parseStatusVars=require_binlog_query_statusvars();
this.slaveProxyId=packet.readInt32(),this.executionTime=packet.readInt32();const schemaLength=packet.readInt8();this.errorCode=packet.readInt16();const statusVarsLength=packet.readInt16(),statusVars=packet.readBuffer(statusVarsLength);this.schema=packet.readString(schemaLength),packet.readInt8(),this.statusVars=parseStatusVars(statusVars),this.query=packet.readString(),this.name="QueryEvent"}},XidEvent=class{constructor(packet){this.binlogVersion=packet.readInt16(),this.xid=packet.readInt64(),this.
name="XidEvent"}};eventParsers[2]=QueryEvent,eventParsers[4]=RotateEvent,eventParsers[15]=FormatDescriptionEvent,eventParsers[16]=XidEvent,module2.exports=BinlogDump}}),require_change_user2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/change_user.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),ClientConstants=require_client(),ClientHandshake=require_client_handshake(),CharsetToEncoding=require_charset_encodings(),ChangeUser=class _ChangeUser extends Command{constructor(options,callback){
super(),this.onResult=callback,this.user=options.user,this.password=options.password,this.password1=options.password,this.password2=options.password2,this.password3=options.password3,this.database=options.database,this.passwordSha1=options.passwordSha1,this.charsetNumber=options.charsetNumber,this.currentConfig=options.currentConfig,this.authenticationFactor=0}start(packet,connection){const newPacket=new Packets.ChangeUser({flags:connection.config.clientFlags&(connection.serverCapabilityFlags||0),
user:this.user,database:this.database,charsetNumber:this.charsetNumber,password:this.password,passwordSha1:this.passwordSha1,authPluginData1:connection._handshakePacket.authPluginData1,authPluginData2:connection._handshakePacket.authPluginData2,connectAttributes:connection.config.connectAttributes});return this.currentConfig.user=this.user,this.currentConfig.password=this.password,this.currentConfig.passwordSha1=this.passwordSha1,this.currentConfig.database=this.database,this.currentConfig.charsetNumber=
this.charsetNumber,connection.clientEncoding=CharsetToEncoding[this.charsetNumber],connection._statements.clear(),connection.writePacket(newPacket.toPacket()),connection.serverCapabilityFlags&ClientConstants.MULTI_FACTOR_AUTHENTICATION&&(this.authenticationFactor=1),_ChangeUser.prototype.handshakeResult}};ChangeUser.prototype.handshakeResult=ClientHandshake.prototype.handshakeResult,ChangeUser.prototype.calculateNativePasswordAuthToken=ClientHandshake.prototype.calculateNativePasswordAuthToken,module2.
exports=ChangeUser}}),require_reset_connection2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/reset_connection.js"(exports2,module2){"use strict";var Command=require_command(),Packets=require_packets(),ResetConnection=class _ResetConnection extends Command{constructor(callback){super(),this.onResult=callback}start(packet,connection){const req=new Packets.ResetConnection;return connection.writePacket(req.toPacket()),_ResetConnection.prototype.resetConnectionResponse}resetConnectionResponse(packet,connection){
const statusFlags=packet.okStatusFlags();return statusFlags!==void 0&&(connection.serverStatus=statusFlags),connection._statements&&connection._statements.clear(),connection._clientCharsetUnknown=!0,this.onResult&&process.nextTick(this.onResult.bind(this,null)),null}};module2.exports=ResetConnection}}),require_quit=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/quit.js"(exports2,module2){"use strict";var Command=require_command(),CommandCode=require_commands(),Packet=require_packet(),
Quit=class extends Command{constructor(callback){super(),this.onResult=callback}start(packet,connection){connection._closing=!0;const quit=new Packet(0,Buffer.from([1,0,0,0,CommandCode.QUIT]),0,5);return this.onResult&&this.onResult(),connection.writePacket(quit),null}};module2.exports=Quit}}),require_commands2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/commands/index.js"(exports2,module2){"use strict";var ClientHandshake=require_client_handshake(),ServerHandshake=require_server_handshake(),
Query=require_query2(),Prepare=require_prepare(),CloseStatement=require_close_statement2(),Execute=require_execute2(),Ping=require_ping(),RegisterSlave=require_register_slave2(),BinlogDump=require_binlog_dump2(),ChangeUser=require_change_user2(),ResetConnection=require_reset_connection2(),Quit=require_quit();module2.exports={ClientHandshake,ServerHandshake,Query,Prepare,CloseStatement,Execute,Ping,RegisterSlave,BinlogDump,ChangeUser,ResetConnection,Quit}}}),require_tls_secure_context=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/tls_secure_context.js"(exports2,module2){"use strict";var Tls=(0,import_chunk_PIRHQTI4.__require)("tls"),SECURE_CONTEXT_OPTIONS=Object.freeze(["ca","cert","ciphers","crl","ecdhCurve","key","maxVersion","minVersion","passphrase","pfx","secureOptions","sigalgs"]);function snapshotSecureContextOptions(ssl){const options={};for(const name of SECURE_CONTEXT_OPTIONS)options[name]=ssl[name];return options}function sameSecureContextOptions(a,b){for(const name of SECURE_CONTEXT_OPTIONS)
if(a[name]!==b[name])return!1;return!0}var secureContexts=new WeakMap;function getSecureContext(ssl){const cached=secureContexts.get(ssl);if(cached!==void 0&&sameSecureContextOptions(cached.options,ssl))return cached.secureContext;const options=snapshotSecureContextOptions(ssl),secureContext=Tls.createSecureContext(options);return secureContexts.set(ssl,{options,secureContext}),secureContext}module2.exports={getSecureContext,sameSecureContextOptions,snapshotSecureContextOptions}}}),require_tls_session_cache=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/tls_session_cache.js"(exports2,module2){"use strict";var{createLRU}=require_lib3(),{sameSecureContextOptions,snapshotSecureContextOptions}=require_tls_secure_context(),MAX_PEERS_PER_SSL_CONFIG=100,caches=new WeakMap,TlsSessionSlot=class{constructor(ssl,host,port,rejectUnauthorized,verifyIdentity){this.ssl=ssl,this.material=snapshotSecureContextOptions(ssl),this.key=`${host}:${port}:${!!rejectUnauthorized}:${!!verifyIdentity}`}_sessions(){const cache=caches.get(this.ssl);
if(cache!==void 0&&sameSecureContextOptions(cache.material,this.material))return cache.sessions}get(){const sessions=this._sessions();return sessions===void 0?void 0:sessions.get(this.key)}set(session){let sessions=this._sessions();if(sessions===void 0){if(!sameSecureContextOptions(this.material,this.ssl))return;sessions=createLRU({max:MAX_PEERS_PER_SSL_CONFIG}),caches.set(this.ssl,{material:this.material,sessions})}sessions.set(this.key,session)}delete(){const sessions=this._sessions();sessions!==
void 0&&sessions.delete(this.key)}};module2.exports=TlsSessionSlot}}),require_statement_cache=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/statement_cache.js"(exports2,module2){"use strict";var{createLRU}=require_lib3(),INITIAL_CAPACITY=16;function closeStatement(_key,statement){statement.close()}function createStatementCache(limit){const statements=createLRU({max:Math.min(limit,INITIAL_CAPACITY),onEviction:closeStatement}),set=statements.set;return statements.set=function(key,statement){
return statements.size===statements.max&&statements.max<limit&&statements.resize(Math.min(statements.max*2,limit)),set.call(statements,key,statement)},statements}module2.exports=createStatementCache}}),require_pipelining=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/pipelining.js"(exports2,module2){"use strict";var ServerStatus=require_server_status(),SESSION_NEUTRAL_STATEMENT=/^\s*(?:SELECT|INSERT|UPDATE|DELETE|REPLACE|WITH|VALUES|TABLE|SHOW|DESCRIBE|DESC|EXPLAIN)\b/i,NON_ASCII=/[\u0080-\uffff]/;
function isSessionNeutral(sql,multipleStatements){return typeof sql=="string"&&SESSION_NEUTRAL_STATEMENT.test(sql)&&!(multipleStatements&&sql.includes(";"))}function isCharsetIndependent(sql){return typeof sql=="string"&&!NON_ASCII.test(sql)}function isTransactionOpen(serverStatus){return!!(serverStatus&ServerStatus.SERVER_STATUS_IN_TRANS)||!(serverStatus&ServerStatus.SERVER_STATUS_AUTOCOMMIT)}module2.exports={isSessionNeutral,isCharsetIndependent,isTransactionOpen}}}),require_tracing=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/tracing.js"(exports2,module2){"use strict";var process2=(0,import_chunk_PIRHQTI4.__require)("process"),dc=(()=>{try{return"getBuiltinModule"in process2?process2.getBuiltinModule("node:diagnostics_channel"):(0,import_chunk_PIRHQTI4.__require)("node:diagnostics_channel")}catch{return}})(),hasTracingChannel=typeof dc?.tracingChannel=="function",queryChannel=hasTracingChannel?dc.tracingChannel("mysql2:query"):void 0,executeChannel=hasTracingChannel?dc.tracingChannel("mysql2\
:execute"):void 0,connectChannel=hasTracingChannel?dc.tracingChannel("mysql2:connect"):void 0,poolConnectChannel=hasTracingChannel?dc.tracingChannel("mysql2:pool:connect"):void 0;function getServerContext(config){return config.socketPath?{serverAddress:config.socketPath,serverPort:void 0}:{serverAddress:config.host||"localhost",serverPort:config.port||3306}}function shouldTrace(channel){return channel==null?!1:channel.hasSubscribers??channel.start?.hasSubscribers??!1}function traceCallback(channel,fn,position,context,thisArg,...args){
return shouldTrace(channel)?channel.traceCallback(fn,position,context(),thisArg,...args):fn.apply(thisArg,args)}function tracePromise(channel,fn,contextFactory){return shouldTrace(channel)?channel.tracePromise(fn,contextFactory()):fn()}module2.exports={dc,hasTracingChannel,shouldTrace,queryChannel,executeChannel,connectChannel,poolConnectChannel,getServerContext,traceCallback,tracePromise}}}),require_connection=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/base/connection.js"(exports2,module2){
"use strict";var Net=(0,import_chunk_PIRHQTI4.__require)("net"),Tls=(0,import_chunk_PIRHQTI4.__require)("tls"),Timers=(0,import_chunk_PIRHQTI4.__require)("timers"),EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,Readable=(0,import_chunk_PIRHQTI4.__require)("stream").Readable,Queue=require_ring_queue(),SqlString=require_lib2(),PacketParser=require_packet_parser(),Packets=require_packets(),Commands=require_commands2(),ConnectionConfig=require_connection_config(),{READ_CLIENT_CHARSET_SQL,
clientCharsetNumberOf}=require_client_charset(),TlsSessionSlot=require_tls_session_cache(),{getSecureContext}=require_tls_secure_context(),createStatementCache=require_statement_cache(),CharsetToEncoding=require_charset_encodings(),ServerStatus=require_server_status(),Pipelining=require_pipelining(),{NO_BACKSLASH_ESCAPES,BACKSLASH_ESCAPES}=require_sql_mode(),{traceCallback,tracePromise,getServerContext,shouldTrace,queryChannel,executeChannel,connectChannel}=require_tracing(),_connectionId=0,statementTraceContext=(config,sql,values)=>{
const server=getServerContext(config);return{query:sql,values,database:config.database||"",serverAddress:server.serverAddress,serverPort:server.serverPort}},BaseConnection=class _BaseConnection extends EventEmitter{constructor(opts){super(),this.config=opts.config,opts.config.stream?typeof opts.config.stream=="function"?this.stream=opts.config.stream(opts):this.stream=opts.config.stream:opts.config.socketPath?this.stream=Net.connect(opts.config.socketPath):(this.stream=Net.connect(opts.config.port,
opts.config.host),this.config.enableKeepAlive&&this.stream.on("connect",()=>{this.stream.setKeepAlive(!0,this.config.keepAliveInitialDelay)}),this.stream.setNoDelay(!0)),this._internalId=_connectionId++,this._commands=new Queue,this._pipelinedCount=0,this._fillingPipeline=!1,this._pipelineRefillRequested=!1,this._pipelineFillScheduled=!1,this._adoptServerSequenceId=!1,this._command=null,this._paused=!1,this._paused_packets=new Queue,this._statements=createStatementCache(this.config.maxPreparedStatements),
this.serverCapabilityFlags=0,this.serverStatus=0,this._sqlModeOverride=null,this._clientCharsetUnknown=!1,this._isMariaDB=!1,this._mariadbExtendedMetadata=!1,this.authorized=!1,this.sequenceId=0,this.compressedSequenceId=0,this.threadId=null,this._handshakePacket=null,this._fatalError=null,this._protocolError=null,this.clientEncoding=CharsetToEncoding[this.config.charsetNumber],this.stream.on("error",this._handleNetworkError.bind(this)),this.packetParser=new PacketParser(p=>{this.handlePacket(p)},
4,this._packetParserOptions()),this.stream.on("data",data=>{this.connectTimeout&&this.config.isServer&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),this.packetParser.execute(data)}),this.stream.on("end",()=>{this.emit("end")}),this.stream.on("close",()=>{this._closing||(this._protocolError||(this._protocolError=new Error("Connection lost: The server closed the connection."),this._protocolError.fatal=!0,this._protocolError.code="PROTOCOL_CONNECTION_LOST"),this._notifyError(
this._protocolError))});let handshakeCommand;if(!this.config.isServer&&(handshakeCommand=new Commands.ClientHandshake(this.config.clientFlags),handshakeCommand.on("end",()=>{this.connectTimeout&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),!(!handshakeCommand.handshake||this._fatalError||this._protocolError)&&(this._handshakePacket=handshakeCommand.handshake,this.threadId=handshakeCommand.handshake.connectionId,this.emit("connect",handshakeCommand.handshake))}),handshakeCommand.
on("error",err=>{this._closing=!0,this._notifyError(err)}),this.addCommand(handshakeCommand),shouldTrace(connectChannel))){const config=this.config;tracePromise(connectChannel,()=>new Promise((resolve,reject)=>{let onConnect,onError;onConnect=param=>{this.removeListener("error",onError),resolve(param)},onError=err=>{this.removeListener("connect",onConnect),reject(err)},this.once("connect",onConnect),this.once("error",onError)}),()=>{const server=getServerContext(config);return{database:config.database||
"",serverAddress:server.serverAddress,serverPort:server.serverPort,user:config.user||""}}).catch(()=>{})}if(this.serverEncoding="utf8",this.config.connectTimeout){const timeoutHandler=this._handleTimeoutError.bind(this);this.connectTimeout=Timers.setTimeout(timeoutHandler,this.config.connectTimeout)}}_addCommandClosedState(cmd){const err=new Error("Can't add new command when connection is in closed state");err.fatal=!0,cmd.onResult?cmd.onResult(err):this.emit("error",err)}_handleFatalError(err){
err.fatal=!0,this.stream.removeAllListeners("data"),this.addCommand=this._addCommandClosedState,this.write=()=>{this.emit("error",new Error("Can't write in closed state"))},this._notifyError(err),this._fatalError=err}_packetParserOptions(){return{maxAllowedPacket:this.config.maxAllowedPacket,onError:err=>{this._handleFatalError(err),this.stream.destroy()}}}_handleNetworkError(err){this.connectTimeout&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),!(err.code==="ECONNRESET"&&
this._closing)&&this._handleFatalError(err)}_handleTimeoutError(){this.connectTimeout&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),this.stream.destroy&&this.stream.destroy();const err=new Error("connect ETIMEDOUT");err.errorno="ETIMEDOUT",err.code="ETIMEDOUT",err.syscall="connect",this._handleNetworkError(err)}_notifyError(err){if(this.connectTimeout&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),this._fatalError)return;let command,bubbleErrorToConnection=!this.
_command;for(this._command&&this._command.onResult?(this._command.onResult(err),this._command=null):this._command&&this._command.constructor===Commands.ClientHandshake&&this._commands.length>0||(bubbleErrorToConnection=!0),this._pipelinedCount=0;command=this._commands.shift();)command.onResult?command.onResult(err):bubbleErrorToConnection=!0;(bubbleErrorToConnection||this._pool)&&this.emit("error",err),err.fatal&&this.close()}write(buffer){this.stream.write(buffer,err=>{err&&this._handleNetworkError(
err)})||this.stream.emit("pause")}_resetSequenceId(){this.sequenceId=0,this.compressedSequenceId=0}_bumpCompressedSequenceId(numPackets){this.compressedSequenceId+=numPackets,this.compressedSequenceId%=256}_bumpSequenceId(numPackets){this.sequenceId+=numPackets,this.sequenceId%=256}_verifySequenceId(packet){this.sequenceId!==packet.sequenceId&&this._warnPacketsOutOfOrder(this.sequenceId,packet.sequenceId)}_warnPacketsOutOfOrder(expected,received){const err=new Error(`Warning: got packets out of \
order. Expected ${expected} but received ${received}`);err.expected=expected,err.received=received,this.emit("warn",err),console.error(err.message)}writePacket(packet){const length=packet.length();let chunk,offset,header;if(length<16777215)packet.writeHeader(this.sequenceId),this.config.debug&&(console.log(`${this._internalId} ${this.connectionId} <== ${this._command._commandName}#${this._command.stateName()}(${[this.sequenceId,packet._name,packet.length()].join(",")})`),console.log(`${this._internalId}\
 ${this.connectionId} <== ${packet.buffer.toString("hex")}`)),this._bumpSequenceId(1),this.write(packet.buffer);else for(this.config.debug&&(console.log(`${this._internalId} ${this.connectionId} <== Writing large packet, raw content not written:`),console.log(`${this._internalId} ${this.connectionId} <== ${this._command._commandName}#${this._command.stateName()}(${[this.sequenceId,packet._name,packet.length()].join(",")})`)),offset=4;offset<=length;offset+=16777215)chunk=packet.buffer.slice(offset,
offset+16777215),chunk.length===16777215?header=Buffer.from([255,255,255,this.sequenceId]):header=Buffer.from([chunk.length&255,chunk.length>>8&255,chunk.length>>16&255,this.sequenceId]),this._bumpSequenceId(1),this.write(header),this.write(chunk)}startTLS(onSecure){this.config.debug&&console.log("Upgrading connection to TLS");const secureContext=getSecureContext(this.config.ssl),rejectUnauthorized=this.config.ssl.rejectUnauthorized,verifyIdentity=this.config.ssl.verifyIdentity,servername=Net.isIP(
this.config.host)?void 0:this.config.host,sessionSlot=new TlsSessionSlot(this.config.ssl,this.config.host,this.config.port,rejectUnauthorized,verifyIdentity);let secureEstablished=!1,peerAccepted=!1,issuedSession=null;this.stream.removeAllListeners("data");const secureSocket=Tls.connect({rejectUnauthorized,requestCert:rejectUnauthorized,checkServerIdentity:verifyIdentity?Tls.checkServerIdentity:function(){},secureContext,session:sessionSlot.get(),isServer:!1,socket:this.stream,servername},()=>{if(secureEstablished=
!0,rejectUnauthorized&&!secureSocket.isSessionReused()&&typeof servername=="string"&&verifyIdentity){const cert=secureSocket.getPeerCertificate(!0),serverIdentityCheckError=Tls.checkServerIdentity(servername,cert);if(serverIdentityCheckError){sessionSlot.delete(),onSecure(serverIdentityCheckError);return}}peerAccepted=!0,issuedSession!==null&&sessionSlot.set(issuedSession),onSecure()});secureSocket.on("session",session=>{peerAccepted?sessionSlot.set(session):issuedSession=session}),secureSocket.
on("error",err=>{secureEstablished?this._handleNetworkError(err):(sessionSlot.delete(),onSecure(err))}),secureSocket.on("data",data=>{this.packetParser.execute(data)}),this.stream=secureSocket}protocolError(message,code){if(this._closing)return;const err=new Error(message);err.fatal=!0,err.code=code||"PROTOCOL_ERROR",this.emit("error",err)}get state(){return this._fatalError||this._protocolError?"error":this._closing||this.stream&&this.stream.destroyed?"disconnected":this.authorized?"authenticat\
ed":this._handshakePacket?"connected":this.stream&&!this.stream.destroyed?"protocol_handshake":"disconnected"}get fatalError(){return this._fatalError}handlePacket(packet){if(this._paused){this._paused_packets.push(packet&&packet.clone());return}if(this.config.debug&&packet){console.log(` raw: ${packet.buffer.slice(packet.offset,packet.offset+packet.length()).toString("hex")}`),console.trace();const commandName=this._command?this._command._commandName:"(no command)",stateName=this._command?this.
_command.stateName():"(no command)";console.log(`${this._internalId} ${this.connectionId} ==> ${commandName}#${stateName}(${[packet.sequenceId,packet.type(),packet.length()].join(",")})`)}if(!this._command){if(packet.peekByte()===255){const error=Packets.Error.fromPacket(packet);this.protocolError(error.message,error.code)}else this.protocolError("Unexpected packet while no commands in the queue","PROTOCOL_UNEXPECTED_PACKET");this.close();return}packet&&(this._adoptServerSequenceId&&(this._adoptServerSequenceId=
!1,this.sequenceId=packet.sequenceId),this._verifySequenceId(packet),this._bumpSequenceId(packet.numPackets));try{if(this._fatalError)return;let done=this._command.execute(packet,this);if(!done)return;for(;done;){if(this._command=this._nextCommand(this._command),!this._command)return;if(this._command._pipelinedSequenceId!==void 0){this._pipelinedCount--,this.sequenceId=this._command._pipelinedSequenceId,this._adoptServerSequenceId=!0,this._command._pipelinedTimeout&&(this._command._pipelinedTimeout=
!1,this._command._setTimeout());break}if(this.sequenceId=0,this.compressedSequenceId=0,this._paused){this._paused_packets.push(void 0);return}if(this._fatalError)return;done=this._command.execute(void 0,this)}this.config.pipelining&&this._fillPipeline()}catch(err){this._handleFatalError(err),this.stream.destroy()}}_nextCommand(finishedCommand){if(!this._clientCharsetUnknown)return this._commands.shift();if(finishedCommand._readsClientCharset){const err=new Error("Could not determine the characte\
r_set_client of the session, so values cannot be escaped safely");throw err.code="CLIENT_CHARSET_UNKNOWN",err}return this._pipelinedCount>0?this._commands.shift():this._readClientCharsetCommand()}_readClientCharsetCommand(){const command=new Commands.Query({sql:READ_CLIENT_CHARSET_SQL,rowsAsArray:!0,nestTables:!1,typeCast:(_field,next)=>next()});return command._readsClientCharset=!0,command.on("result",row=>{const charsetNumber=Array.isArray(row)?clientCharsetNumberOf(row[0],this.config.charsetNumber):
void 0;charsetNumber!==void 0&&(this.config.charsetNumber=charsetNumber,this._clientCharsetUnknown=!1)}),command.on("error",()=>{}),command}addCommand(cmd){if(this.config.debug){const commandName=cmd.constructor.name;console.log(`Add command: ${commandName}`),cmd._commandName=commandName}return this._command?(this._commands.push(cmd),this.config.pipelining&&this._fillPipelineAfterCaller()):(this._command=cmd,this.handlePacket()),cmd}_fillPipelineAfterCaller(){this._pipelineFillScheduled||(this._pipelineFillScheduled=
!0,process.nextTick(()=>{this._pipelineFillScheduled=!1,this._fillPipeline()}))}_isSessionNeutral(cmd){return cmd instanceof Commands.Query?Pipelining.isSessionNeutral(cmd.sql,this.config.multipleStatements):cmd instanceof Commands.Execute?Pipelining.isSessionNeutral(cmd.statement.query,this.config.multipleStatements):cmd instanceof Commands.Prepare}_canPipeline(cmd){return cmd instanceof Commands.Execute?!!cmd.statement&&this._isSessionNeutral(cmd):cmd instanceof Commands.Query?(cmd._pipelinable===
void 0&&(cmd._pipelinable=this._isFormattedForEverySqlMode(cmd)&&Pipelining.isCharsetIndependent(cmd.sql)&&this._isSessionNeutral(cmd)),cmd._pipelinable):cmd instanceof Commands.Prepare&&Pipelining.isCharsetIndependent(cmd.query)}_isFormattedForEverySqlMode(query){return typeof this.config.queryFormat=="function"?!1:this.config.noBackslashEscapes?!0:query._formattedSql!==null&&query._sqlForOtherMode===query._formattedSql}_acceptsPipelinedCommands(){const head=this._command;return!!head&&this.authorized&&
!this._closing&&!this._fatalError&&!this._paused&&!Pipelining.isTransactionOpen(this.serverStatus)&&(head instanceof Commands.Query||head instanceof Commands.Execute||head instanceof Commands.Prepare)&&this._isSessionNeutral(head)}_fillPipeline(){if(this._fillingPipeline){this._pipelineRefillRequested=!0;return}this._fillingPipeline=!0;try{do this._pipelineRefillRequested=!1,this._writePipelinedCommands();while(this._pipelineRefillRequested)}finally{this._fillingPipeline=!1}}_writePipelinedCommands(){
if(this._acceptsPipelinedCommands())for(;this._pipelinedCount<this._commands.length&&this._pipelinedCount+1<this.config.pipelining&&!this._closing&&!this._fatalError&&!this._paused;){const cmd=this._commands.get(this._pipelinedCount);if(!this._canPipeline(cmd))return;this._corkForTick();const headSequenceId=this.sequenceId,headCompressedSequenceId=this.compressedSequenceId;let done;try{done=cmd.execute(null,this)}catch(err){this._handleFatalError(err),this.stream.destroy();return}const sentSequenceId=this.
sequenceId;if(this.sequenceId=headSequenceId,this.compressedSequenceId=headCompressedSequenceId,done){this._commands.removeOne(this._pipelinedCount);continue}cmd._pipelinedSequenceId=sentSequenceId,cmd.queryTimeout&&(clearTimeout(cmd.queryTimeout),cmd.queryTimeout=null,cmd._pipelinedTimeout=!0),this._pipelinedCount++}}_corkForTick(){this._pipelineCorked||typeof this.stream.cork!="function"||(this._pipelineCorked=!0,this.stream.cork(),process.nextTick(()=>{this._pipelineCorked=!1,this.stream.uncork()}))}format(sql,values,namedPlaceholders){
if(typeof this.config.queryFormat=="function")return this.config.queryFormat.call(this,sql,values,this.config.timezone);const opts={sql,values};return typeof namedPlaceholders<"u"&&(opts.namedPlaceholders=namedPlaceholders),this._resolveNamedPlaceholders(opts),SqlString.format(opts.sql,opts.values,this.config.stringifyObjects,this.config.timezone,this._sqlMode())}escape(value){return SqlString.escape(value,!1,this.config.timezone,this._sqlMode())}_sqlMode(){return this._sqlModeOverride!==null?this.
_sqlModeOverride:this.config.noBackslashEscapes||this.serverStatus&ServerStatus.SERVER_STATUS_NO_BACKSLASH_ESCAPES?NO_BACKSLASH_ESCAPES:BACKSLASH_ESCAPES}_formatForSqlMode(sqlMode,sql,values,namedPlaceholders){const outerSqlModeOverride=this._sqlModeOverride;this._sqlModeOverride=sqlMode;try{return this.format(sql,values,namedPlaceholders)}finally{this._sqlModeOverride=outerSqlModeOverride}}escapeId(value){return SqlString.escapeId(value,!1)}raw(sql){return SqlString.raw(sql)}_resolveNamedPlaceholders(options){
if(typeof options.namedPlaceholders>"u"&&(options.namedPlaceholders=this.config.namedPlaceholders),!options.namedPlaceholders||Array.isArray(options.values))return;const positional=SqlString.toPositional(options.sql,options.values,this._sqlMode());options.sql=positional.sql,options.values=positional.values}query(sql,values,cb){let cmdQuery;sql.constructor===Commands.Query?cmdQuery=sql:cmdQuery=_BaseConnection.createQuery(sql,values,cb,this.config),this._resolveNamedPlaceholders(cmdQuery);const unformattedSql=cmdQuery.
sql,queryValues=cmdQuery.values!==void 0?cmdQuery.values:[],sqlMode=this._sqlMode();if(cmdQuery.sql=this.format(unformattedSql,queryValues,cmdQuery.namedPlaceholders),this._command&&typeof this.config.queryFormat!="function"&&!this.config.noBackslashEscapes){cmdQuery._formattedSql=cmdQuery.sql,cmdQuery._formatSqlMode=sqlMode;try{cmdQuery._sqlForOtherMode=this._formatForSqlMode(sqlMode===NO_BACKSLASH_ESCAPES?BACKSLASH_ESCAPES:NO_BACKSLASH_ESCAPES,unformattedSql,queryValues,cmdQuery.namedPlaceholders)}catch(error){
cmdQuery._sqlForOtherModeError=error}}const traceContext=()=>(cmdQuery._traceContext=statementTraceContext(this.config,cmdQuery.sql,cmdQuery.values),cmdQuery._traceContext);return cmdQuery.onResult?traceCallback(queryChannel,wrappedCb=>{cmdQuery.onResult=wrappedCb,this.addCommand(cmdQuery)},0,traceContext,null,cmdQuery.onResult):shouldTrace(queryChannel)?tracePromise(queryChannel,()=>new Promise((resolve,reject)=>{cmdQuery.once("error",reject),cmdQuery.once("end",()=>resolve()),this.addCommand(cmdQuery)}),
traceContext).catch(()=>{}):this.addCommand(cmdQuery),cmdQuery}pause(){this._paused=!0,this.stream.pause()}resume(){let packet;for(this._paused=!1;packet=this._paused_packets.shift();)if(this.handlePacket(packet),this._paused)return;this.stream.resume()}prepare(options,cb){return typeof options=="string"&&(options={sql:options}),this.addCommand(new Commands.Prepare(options,cb))}unprepare(sql){let options={};typeof sql=="object"?options=sql:options.sql=sql;const key=_BaseConnection.statementKey(options),
stmt=this._statements.get(key);return stmt&&(this._statements.delete(key),stmt.close()),stmt}execute(sql,values,cb){let options={infileStreamFactory:this.config.infileStreamFactory};if(typeof sql=="object"?(options={...options,...sql,sql:sql.sql,values:sql.values},typeof values=="function"?cb=values:options.values=options.values||values):typeof values=="function"?(cb=values,options.sql=sql,options.values=void 0):(options.sql=sql,options.values=values),this._resolveNamedPlaceholders(options),options.
values){if(!Array.isArray(options.values))throw new TypeError("Bind parameters must be array if namedPlaceholders parameter is not enabled");options.values.forEach(val=>{if(val===void 0)throw new TypeError("Bind parameters must not contain undefined. To pass SQL NULL specify JS null");if(typeof val=="function")throw new TypeError("Bind parameters must not contain function(s). To pass the body of a function as a string call .toString() first")})}const executeCommand=new Commands.Execute(options,cb),
prepareAndExecute=errorCb=>{const prepareCommand=new Commands.Prepare(options,(err,stmt)=>{if(err){executeCommand.start=function(){return null},errorCb(err),executeCommand.emit("end");return}executeCommand.statement=stmt});prepareCommand.useCache=!0,this.addCommand(prepareCommand),this.addCommand(executeCommand)},traceContext=()=>statementTraceContext(this.config,options.sql,options.values);if(executeCommand.onResult){const origExecCb=executeCommand.onResult;traceCallback(executeChannel,wrappedCb=>{
executeCommand.onResult=wrappedCb,prepareAndExecute(wrappedCb)},0,traceContext,null,origExecCb)}else shouldTrace(executeChannel)?tracePromise(executeChannel,()=>new Promise((resolve,reject)=>{prepareAndExecute(err=>{executeCommand.emit("error",err)}),executeCommand.once("error",reject),executeCommand.once("end",()=>resolve())}),traceContext).catch(()=>{}):prepareAndExecute(err=>{executeCommand.emit("error",err)});return executeCommand}changeUser(options,callback){!callback&&typeof options=="func\
tion"&&(callback=options,options={});const charsetNumber=options.charset?ConnectionConfig.getCharsetNumber(options.charset):this.config.charsetNumber;ConnectionConfig.assertSupportedCharset(charsetNumber);const password=options.password??options.password1;return this.addCommand(new Commands.ChangeUser({user:options.user||this.config.user,password:password??this.config.password??this.config.password1,password2:options.password2??this.config.password2,password3:options.password3??this.config.password3,
passwordSha1:password==null?options.passwordSha1??this.config.passwordSha1:options.passwordSha1,database:options.database||this.config.database,timeout:options.timeout,charsetNumber,currentConfig:this.config},err=>{err&&(err.fatal=!0),callback&&callback(err)}))}beginTransaction(cb){return this.query("START TRANSACTION",cb)}commit(cb){return this.query("COMMIT",cb)}rollback(cb){return this.query("ROLLBACK",cb)}ping(cb){return this.addCommand(new Commands.Ping(cb))}reset(cb){return this.addCommand(
new Commands.ResetConnection(cb))}_registerSlave(opts,cb){return this.addCommand(new Commands.RegisterSlave(opts,cb))}_binlogDump(opts,cb){return this.addCommand(new Commands.BinlogDump(opts,cb))}destroy(){this.close()}close(){this.connectTimeout&&(Timers.clearTimeout(this.connectTimeout),this.connectTimeout=null),this._closing=!0,this.stream.end(),this.addCommand=this._addCommandClosedState}createBinlogStream(opts){const stream=new Readable({objectMode:!0});return stream._read=()=>{},this._registerSlave(
opts,()=>{const dumpCmd=this._binlogDump(opts);dumpCmd.on("event",ev=>{stream.push(ev)}),dumpCmd.on("eof",()=>{stream.push(null),opts.flags&&opts.flags&1&&this.close()})}),stream}connect(cb){if(!cb)return;if(this._fatalError||this._protocolError)return cb(this._fatalError||this._protocolError);if(this._handshakePacket)return cb(null,this);let onError,onConnect;onError=param=>{this.removeListener("connect",onConnect),cb(param)},onConnect=param=>{this.removeListener("error",onError),cb(null,param)},
this.once("error",onError),this.once("connect",onConnect)}writeColumns(columns){this.writePacket(Packets.ResultSetHeader.toPacket(columns.length)),columns.forEach(column=>{this.writePacket(Packets.ColumnDefinition.toPacket(column,this.serverConfig.encoding))}),this.writeEof()}writeTextRow(column){this.writePacket(Packets.TextRow.toPacket(column,this.serverConfig.encoding))}writeBinaryRow(column){this.writePacket(Packets.BinaryRow.toPacket(column,this.serverConfig.encoding))}writeTextResult(rows,columns,binary=!1){
this.writeColumns(columns),rows.forEach(row=>{const arrayRow=new Array(columns.length);columns.forEach(column=>{arrayRow.push(row[column.name])}),binary?this.writeBinaryRow(arrayRow):this.writeTextRow(arrayRow)}),this.writeEof()}writeEof(warnings,statusFlags){this.writePacket(Packets.EOF.toPacket(warnings,statusFlags))}writeOk(args){args||(args={affectedRows:0}),this.writePacket(Packets.OK.toPacket(args,this.serverConfig.encoding))}writeError(args){const encoding=this.serverConfig?this.serverConfig.
encoding:"cesu8";this.writePacket(Packets.Error.toPacket(args,encoding))}serverHandshake(args){return this.serverConfig=args,this.serverConfig.encoding=CharsetToEncoding[this.serverConfig.characterSet],this.addCommand(new Commands.ServerHandshake(args))}[Symbol.dispose](){this._closing||this.end()}end(callback){if(this.config.isServer){this._closing=!0;const quitCmd2=new EventEmitter;return setImmediate(()=>{this.stream.end(),quitCmd2.emit("end")}),quitCmd2}const quitCmd=this.addCommand(new Commands.
Quit(callback));return this.addCommand=this._addCommandClosedState,quitCmd}static createQuery(sql,values,cb,config={}){let options={rowsAsArray:config.rowsAsArray,infileStreamFactory:config.infileStreamFactory};return typeof sql=="object"?(options={...options,...sql,sql:sql.sql,values:sql.values},typeof values=="function"?cb=values:values!==void 0&&(options.values=values)):typeof values=="function"?(cb=values,options.sql=sql,options.values=void 0):(options.sql=sql,options.values=values),new Commands.
Query(options,cb)}static statementKey(options){return`${typeof options.nestTables}/${options.nestTables}/${options.rowsAsArray}${options.sql}`}};module2.exports=BaseConnection}}),require_capture_local_err=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/capture_local_err.js"(exports2,module2){"use strict";function captureStackHolder(constructorOpt){const holder={};return Error.captureStackTrace(holder,constructorOpt),holder}function applyCapturedStack(err,holder){const stack=holder&&
holder.stack;if(typeof stack!="string"||!stack)return;const lines=stack.split(`
`);lines[0]=`${err.name}: ${err.message}`,err.stack=lines.join(`
`)}module2.exports={captureStackHolder,applyCapturedStack}}}),require_make_done_cb=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/make_done_cb.js"(exports2,module2){"use strict";var{applyCapturedStack}=require_capture_local_err();function makeDoneCb(resolve,reject,stackHolder){return function(err,rows,fields){err?(applyCapturedStack(err,stackHolder),reject(err)):resolve([rows,fields])}}module2.exports=makeDoneCb}}),require_prepared_statement_info=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/promise/prepared_statement_info.js"(exports2,module2){"use strict";var{captureStackHolder}=require_capture_local_err(),makeDoneCb=require_make_done_cb(),PromisePreparedStatementInfo=class _PromisePreparedStatementInfo{constructor(statement,promiseImpl){this.statement=statement,this.Promise=promiseImpl}execute(parameters){const s=this.statement,stackHolder=s._connection.config.trace?captureStackHolder(_PromisePreparedStatementInfo.prototype.execute):void 0;return new this.
Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);parameters?s.execute(parameters,done):s.execute(done)})}close(){return new this.Promise(resolve=>{this.statement.close(),resolve()})}};module2.exports=PromisePreparedStatementInfo}}),require_inherit_events=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/inherit_events.js"(exports2,module2){"use strict";function inheritEvents(source,target,events){const listeners={};target.on("newListener",eventName=>{
events.indexOf(eventName)>=0&&!target.listenerCount(eventName)&&source.on(eventName,listeners[eventName]=function(){const args=[].slice.call(arguments);args.unshift(eventName),target.emit.apply(target,args)})}).on("removeListener",eventName=>{events.indexOf(eventName)>=0&&!target.listenerCount(eventName)&&(source.removeListener(eventName,listeners[eventName]),delete listeners[eventName])})}module2.exports=inheritEvents}}),require_connection2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/my\
sql2/lib/promise/connection.js"(exports2,module2){"use strict";var EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,PromisePreparedStatementInfo=require_prepared_statement_info(),{captureStackHolder,applyCapturedStack}=require_capture_local_err(),makeDoneCb=require_make_done_cb(),inheritEvents=require_inherit_events(),BaseConnection=require_connection(),PromiseConnection=class _PromiseConnection extends EventEmitter{constructor(connection,promiseImpl){super(),this.connection=
connection,this.Promise=promiseImpl||Promise,inheritEvents(connection,this,["error","drain","connect","end","enqueue"])}release(){this.connection.release()}query(query,params){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.query):void 0;if(typeof params=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);params!==void 0?
c.query(query,params,done):c.query(query,done)})}execute(query,params){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.execute):void 0;if(typeof params=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);params!==void 0?c.execute(query,params,done):c.execute(query,done)})}end(){return new this.Promise(resolve=>{this.connection.
end(resolve)})}async[Symbol.asyncDispose](){this.connection._closing||await this.end()}beginTransaction(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.beginTransaction):void 0;return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);c.beginTransaction(done)})}commit(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.commit):void 0;return new this.Promise((resolve,reject)=>{
const done=makeDoneCb(resolve,reject,stackHolder);c.commit(done)})}rollback(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.rollback):void 0;return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);c.rollback(done)})}ping(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.ping):void 0;return new this.Promise((resolve,reject)=>{c.ping(err=>{err?(applyCapturedStack(
err,stackHolder),reject(err)):resolve(!0)})})}reset(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.reset):void 0;return new this.Promise((resolve,reject)=>{c.reset(err=>{err?(applyCapturedStack(err,stackHolder),reject(err)):resolve()})})}connect(){const c=this.connection,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.connect):void 0;return new this.Promise((resolve,reject)=>{c.connect((err,param)=>{err?(applyCapturedStack(
err,stackHolder),reject(err)):resolve(param)})})}prepare(options){const c=this.connection,promiseImpl=this.Promise,stackHolder=c.config.trace?captureStackHolder(_PromiseConnection.prototype.prepare):void 0;return new this.Promise((resolve,reject)=>{c.prepare(options,(err,statement)=>{if(err)applyCapturedStack(err,stackHolder),reject(err);else{const wrappedStatement=new PromisePreparedStatementInfo(statement,promiseImpl);resolve(wrappedStatement)}})})}changeUser(options){const c=this.connection,stackHolder=c.
config.trace?captureStackHolder(_PromiseConnection.prototype.changeUser):void 0;return new this.Promise((resolve,reject)=>{c.changeUser(options,err=>{err?(applyCapturedStack(err,stackHolder),reject(err)):resolve()})})}get config(){return this.connection.config}get threadId(){return this.connection.threadId}};(function(functionsToWrap){for(let i=0;functionsToWrap&&i<functionsToWrap.length;i++){const func=functionsToWrap[i];typeof BaseConnection.prototype[func]=="function"&&PromiseConnection.prototype[func]===
void 0&&(PromiseConnection.prototype[func]=(function(funcName){return function(){return BaseConnection.prototype[funcName].apply(this.connection,arguments)}})(func))}})(["close","createBinlogStream","destroy","escape","escapeId","format","pause","pipe","resume","unprepare"]),module2.exports=PromiseConnection}}),require_connection3=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/connection.js"(exports2,module2){"use strict";var BaseConnection=require_connection(),Connection=class extends BaseConnection{promise(promiseImpl){
const PromiseConnection=require_connection2();return new PromiseConnection(this,promiseImpl)}};module2.exports=Connection}}),require_pool_connection=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/pool_connection.js"(exports2,module2){"use strict";var PromiseConnection=require_connection2(),PromisePoolConnection=class extends PromiseConnection{constructor(connection,promiseImpl){super(connection,promiseImpl)}destroy(){return this.connection.destroy()}async[Symbol.asyncDispose](){
this.release()}};module2.exports=PromisePoolConnection}}),require_pool_connection2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/pool_connection.js"(exports2,module2){"use strict";var Connection=require_connection3(),PoolConnection=class extends Connection{constructor(pool,options){super(options),this._pool=pool,this._released=!1,this.lastActiveTime=Date.now(),this.once("end",()=>{this._removeFromPool()}),this.once("error",()=>{this._removeFromPool()})}release(){this._released||
!this._pool||this._pool._closed||(this._released=!0,this.lastActiveTime=Date.now(),this._pool.releaseConnection(this))}[Symbol.dispose](){this.release()}end(callback){if(this.config.gracefulEnd){this._removeFromPool(),super.end(callback);return}const err=new Error("Calling conn.end() to release a pooled connection is deprecated. In next version calling conn.end() will be restored to default conn.end() behavior. Use conn.release() instead.");this.emit("warn",err),console.warn(err.message),this.release(),
typeof callback=="function"&&callback()}destroy(){this._removeFromPool(),super.destroy()}_removeFromPool(){if(!this._pool||this._pool._closed)return;const pool=this._pool;this._pool=null,pool._removeConnection(this)}promise(promiseImpl){const PromisePoolConnection=require_pool_connection();return new PromisePoolConnection(this,promiseImpl)}};PoolConnection.statementKey=Connection.statementKey,module2.exports=PoolConnection,PoolConnection.prototype._realEnd=Connection.prototype.end}}),require_pool=(0,import_chunk_PIRHQTI4.__commonJS)(
{"node_modules/mysql2/lib/base/pool.js"(exports2,module2){"use strict";var process2=(0,import_chunk_PIRHQTI4.__require)("process"),SqlString=require_lib2(),{configuredSqlMode}=require_sql_mode(),EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,PoolConnection=require_pool_connection2(),Queue=require_ring_queue(),BaseConnection=require_connection(),Errors=require_errors(),{traceCallback,getServerContext,poolConnectChannel}=require_tracing();function isReadOnlyError(err){return!err||
!err.errno?!1:err.errno===Errors.ER_OPTION_PREVENTS_STATEMENT||err.errno===Errors.ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION||err.errno===Errors.ER_READ_ONLY_MODE}function spliceConnection(queue,connection){const len=queue.length;for(let i=0;i<len;i++)if(queue.get(i)===connection){queue.removeOne(i);break}}var BasePool=class extends EventEmitter{constructor(options){super(),this.config=options.config,this.config.connectionConfig.pool=this,this._allConnections=new Queue,this._freeConnections=new Queue,
this._connectionQueue=new Queue,this._closed=!1,this.config.maxIdle<this.config.connectionLimit&&this._removeIdleTimeoutConnections()}_createConnectionConfig(){const{connectionConfig}=this.config;return Object.create(Object.getPrototypeOf(connectionConfig),Object.getOwnPropertyDescriptors(connectionConfig))}getConnection(cb){const _getConnection=cb2=>{if(this._closed)return process2.nextTick(()=>cb2(new Error("Pool is closed.")));let connection;return this._freeConnections.length>0?(connection=this.
_freeConnections.pop(),this.emit("acquire",connection),process2.nextTick(()=>{connection._released=!1,cb2(null,connection)})):this.config.connectionLimit===0||this._allConnections.length<this.config.connectionLimit?(connection=new PoolConnection(this,{config:this._createConnectionConfig()}),this._allConnections.push(connection),connection.connect(err=>this._closed?cb2(new Error("Pool is closed.")):err?cb2(err):(this.emit("connection",connection),this.emit("acquire",connection),cb2(null,connection)))):
this.config.waitForConnections?this.config.queueLimit&&this._connectionQueue.length>=this.config.queueLimit?process2.nextTick(()=>{const err=new Error("Queue limit reached.");err.code="POOL_ENQUEUELIMIT",cb2(err)}):(this.emit("enqueue"),this._connectionQueue.push(cb2)):process2.nextTick(()=>{const err=new Error("No connections available.");err.code="POOL_CONNLIMIT",cb2(err)})},config=this.config.connectionConfig;traceCallback(poolConnectChannel,_getConnection,0,()=>{const server=getServerContext(
config);return{database:config.database||"",serverAddress:server.serverAddress,serverPort:server.serverPort}},null,cb)}releaseConnection(connection){let cb;if(!connection._pool){this._connectionQueue.length&&(cb=this._connectionQueue.shift(),process2.nextTick(this.getConnection.bind(this,cb)));return}this.config.resetOnRelease&&connection.reset?connection.reset(err=>{if(err){connection._pool=null,spliceConnection(this._allConnections,connection),connection.destroy(),this._connectionQueue.length&&
(cb=this._connectionQueue.shift(),process2.nextTick(this.getConnection.bind(this,cb)));return}this._handleSuccessfulRelease(connection)}):this._handleSuccessfulRelease(connection)}_handleSuccessfulRelease(connection){let cb;this._connectionQueue.length?(cb=this._connectionQueue.shift(),process2.nextTick(()=>{connection._released=!1,cb(null,connection)})):(this._freeConnections.push(connection),this.emit("release",connection))}[Symbol.dispose](){this._closed||this.end()}end(cb){if(this._closed){if(typeof cb!=
"function")return;this._endCallbacks?this._endCallbacks.push(cb):process2.nextTick(cb);return}for(this._closed=!0,clearTimeout(this._removeIdleTimeoutConnectionsTimer),this._endCallbacks=typeof cb=="function"?[cb]:[];this._connectionQueue.length>0;){const queuedCallback=this._connectionQueue.shift();process2.nextTick(()=>queuedCallback(new Error("Pool is closed.")))}let calledBack=!1,closedConnections=0,connection;const endCB=function(err){if(!calledBack&&(err||++closedConnections>=this._allConnections.
length)){calledBack=!0;const callbacks=this._endCallbacks;this._endCallbacks=null;let threw=!1,thrown;for(const callback of callbacks)try{callback(err)}catch(callbackError){threw||(threw=!0,thrown=callbackError)}if(err&&typeof cb!="function")throw err;if(threw)throw thrown;return}}.bind(this);if(this._allConnections.length===0){endCB();return}for(let i=0;i<this._allConnections.length;i++)connection=this._allConnections.get(i),connection._realEnd(endCB)}query(sql,values,cb){const cmdQuery=BaseConnection.
createQuery(sql,values,cb,this.config.connectionConfig);return typeof cmdQuery.namedPlaceholders>"u"&&(cmdQuery.namedPlaceholders=this.config.connectionConfig.namedPlaceholders),this.getConnection((err,conn)=>{if(err){typeof cmdQuery.onResult=="function"?cmdQuery.onResult(err):cmdQuery.emit("error",err);return}try{let queryError=null;const origOnResult=cmdQuery.onResult;origOnResult?cmdQuery.onResult=function(err2,rows,fields){queryError=err2||null,origOnResult(err2,rows,fields)}:cmdQuery.once("\
error",err2=>{queryError=err2}),conn.query(cmdQuery).once("end",()=>{isReadOnlyError(queryError)?conn.destroy():conn.release()})}catch(e){conn.release(),typeof cmdQuery.onResult=="function"?cmdQuery.onResult(e):cmdQuery.emit("error",e)}}),cmdQuery}execute(sql,values,cb){typeof values=="function"&&(cb=values,values=[]),this.getConnection((err,conn)=>{if(err)return cb(err);try{conn.execute(sql,values,(err2,rows,fields)=>{isReadOnlyError(err2)&&conn.destroy(),cb(err2,rows,fields)}).once("end",()=>{
conn.release()})}catch(e){return conn.release(),cb(e)}})}_removeConnection(connection){spliceConnection(this._allConnections,connection),spliceConnection(this._freeConnections,connection),this.releaseConnection(connection)}_removeIdleTimeoutConnections(){this._removeIdleTimeoutConnectionsTimer&&clearTimeout(this._removeIdleTimeoutConnectionsTimer),this._removeIdleTimeoutConnectionsTimer=setTimeout(()=>{try{for(;this._freeConnections.length>this.config.maxIdle||this._freeConnections.length>0&&Date.
now()-this._freeConnections.get(0).lastActiveTime>this.config.idleTimeout;)this.config.connectionConfig.gracefulEnd?this._freeConnections.get(0).end():this._freeConnections.get(0).destroy()}finally{this._removeIdleTimeoutConnections()}},1e3)}format(sql,values){return SqlString.format(sql,values,this.config.connectionConfig.stringifyObjects,this.config.connectionConfig.timezone,configuredSqlMode(this.config.connectionConfig))}escape(value){return SqlString.escape(value,this.config.connectionConfig.
stringifyObjects,this.config.connectionConfig.timezone,configuredSqlMode(this.config.connectionConfig))}escapeId(value){return SqlString.escapeId(value,!1)}};module2.exports=BasePool}}),require_pool2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/pool.js"(exports2,module2){"use strict";var EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,{captureStackHolder,applyCapturedStack}=require_capture_local_err(),makeDoneCb=require_make_done_cb(),PromisePoolConnection=require_pool_connection(),
inheritEvents=require_inherit_events(),BasePool=require_pool(),PromisePool=class _PromisePool extends EventEmitter{constructor(pool,thePromise){super(),this.pool=pool,this.Promise=thePromise||Promise,inheritEvents(pool,this,["acquire","connection","enqueue","release"])}getConnection(){const corePool=this.pool;return new this.Promise((resolve,reject)=>{corePool.getConnection((err,coreConnection)=>{err?reject(err):resolve(new PromisePoolConnection(coreConnection,this.Promise))})})}releaseConnection(connection){
connection instanceof PromisePoolConnection&&connection.release()}query(sql,args){const corePool=this.pool,stackHolder=corePool.config.connectionConfig.trace?captureStackHolder(_PromisePool.prototype.query):void 0;if(typeof args=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);args!==void 0?corePool.query(sql,args,done):corePool.query(sql,done)})}execute(sql,args){const corePool=this.
pool,stackHolder=corePool.config.connectionConfig.trace?captureStackHolder(_PromisePool.prototype.execute):void 0;if(typeof args=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);args?corePool.execute(sql,args,done):corePool.execute(sql,done)})}end(){const corePool=this.pool,stackHolder=corePool.config.connectionConfig.trace?captureStackHolder(_PromisePool.prototype.
end):void 0;return new this.Promise((resolve,reject)=>{corePool.end(err=>{err?(applyCapturedStack(err,stackHolder),reject(err)):resolve()})})}async[Symbol.asyncDispose](){await this.end()}};(function(functionsToWrap){for(let i=0;functionsToWrap&&i<functionsToWrap.length;i++){const func=functionsToWrap[i];typeof BasePool.prototype[func]=="function"&&PromisePool.prototype[func]===void 0&&(PromisePool.prototype[func]=(function(funcName){return function(){return BasePool.prototype[funcName].apply(this.
pool,arguments)}})(func))}})(["escape","escapeId","format"]),module2.exports=PromisePool}}),require_pool3=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/pool.js"(exports2,module2){"use strict";var BasePool=require_pool(),Pool=class extends BasePool{promise(promiseImpl){const PromisePool=require_pool2();return new PromisePool(this,promiseImpl)}};module2.exports=Pool}}),require_pool_config=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/pool_config.js"(exports2,module2){
"use strict";var ConnectionConfig=require_connection_config(),PoolConfig=class{constructor(options){typeof options=="string"&&(options=ConnectionConfig.parseUrl(options)),this.connectionConfig=new ConnectionConfig(options),this.waitForConnections=options.waitForConnections===void 0?!0:!!options.waitForConnections,this.connectionLimit=isNaN(options.connectionLimit)?10:Number(options.connectionLimit),this.maxIdle=isNaN(options.maxIdle)?this.connectionLimit:Number(options.maxIdle),this.idleTimeout=
isNaN(options.idleTimeout)?6e4:Number(options.idleTimeout),this.queueLimit=isNaN(options.queueLimit)?0:Number(options.queueLimit),this.resetOnRelease=options.resetOnRelease===void 0?!1:!!options.resetOnRelease}};module2.exports=PoolConfig}}),require_pool_cluster=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/pool_cluster.js"(exports2,module2){"use strict";var process2=(0,import_chunk_PIRHQTI4.__require)("process"),Pool=require_pool3(),PoolConfig=require_pool_config(),Connection=require_connection3(),
EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,makeSelector={RR(){let index=0;return clusterIds=>clusterIds[index++%clusterIds.length]},RANDOM(){return clusterIds=>clusterIds[Math.floor(Math.random()*clusterIds.length)]},ORDER(){return clusterIds=>clusterIds[0]}},getMonotonicMilliseconds=function(){let ms;return typeof process2.hrtime=="function"?(ms=process2.hrtime(),ms=ms[0]*1e3+ms[1]*1e-6):ms=process2.uptime()*1e3,Math.floor(ms)},patternRegExp=function(pattern){if(pattern instanceof
RegExp)return pattern;const source=pattern.replace(/([.+?^=!:${}()|[\]/\\])/g,"\\$1").replace(/\*/g,".*");return new RegExp(`^${source}$`)},PoolNamespace=class{constructor(cluster,pattern,selector){this._cluster=cluster,this._pattern=pattern,this._selector=makeSelector[selector]()}getConnection(cb){const clusterNode=this._getClusterNode();if(clusterNode===null){let err=new Error("Pool does Not exist.");return err.code="POOL_NOEXIST",this._cluster._findNodeIds(this._pattern,!0).length!==0&&(err=new Error(
"Pool does Not have online node."),err.code="POOL_NONEONLINE"),process2.nextTick(()=>cb(err))}return this._cluster._getConnection(clusterNode,(err,connection)=>err?this._cluster._canRetry&&this._cluster._findNodeIds(this._pattern).length!==0?(this._cluster.emit("warn",err),this.getConnection(cb)):cb(err):cb(null,connection))}query(sql,values,cb){const query=Connection.createQuery(sql,values,cb,{}),reportError=err=>{typeof query.onResult=="function"?query.onResult(err):query.emit("error",err)};return this.
getConnection((err,conn)=>{if(err){reportError(err);return}query._queryOptions.rowsAsArray===void 0&&(query._queryOptions.rowsAsArray=conn.config.rowsAsArray),query._streamFactory===void 0&&(query._streamFactory=conn.config.infileStreamFactory);try{conn.query(query).once("end",()=>{conn.release()})}catch(error){conn.release(),reportError(error)}}),query}execute(sql,values,cb){typeof values=="function"&&(cb=values,values=[]),this.getConnection((err,conn)=>{if(err)return cb(err);try{conn.execute(sql,
values,cb).once("end",()=>{conn.release()})}catch(e){return conn.release(),cb(e)}})}get trace(){const nodeIds=this._cluster._findNodeIds(this._pattern,!0);for(let i=0;i<nodeIds.length;i++)if(this._cluster._getNode(nodeIds[i])?.pool.config.connectionConfig.trace)return!0;return nodeIds.length===0}_getClusterNode(){const foundNodeIds=this._cluster._findNodeIds(this._pattern);if(foundNodeIds.length===0)return null;const nodeId=foundNodeIds.length===1?foundNodeIds[0]:this._selector(foundNodeIds);return this.
_cluster._getNode(nodeId)}},PoolCluster=class extends EventEmitter{constructor(config){super(),config=config||{},this._canRetry=typeof config.canRetry>"u"?!0:config.canRetry,this._removeNodeErrorCount=config.removeNodeErrorCount||5,this._restoreNodeTimeout=config.restoreNodeTimeout||0,this._defaultSelector=config.defaultSelector||"RR",this._closed=!1,this._lastId=0,this._nodes={},this._serviceableNodeIds=[],this._namespaces={},this._findCaches={}}of(pattern,selector){pattern=pattern||"*",selector=
selector||this._defaultSelector,selector=selector.toUpperCase(),!makeSelector[selector]==="undefined"&&(selector=this._defaultSelector);const key=pattern+selector;return typeof this._namespaces[key]>"u"&&(this._namespaces[key]=new PoolNamespace(this,pattern,selector)),this._namespaces[key]}add(id,config){typeof id=="object"&&(config=id,id=`CLUSTER::${++this._lastId}`),typeof this._nodes[id]>"u"&&(this._nodes[id]={id,errorCount:0,pool:new Pool({config:new PoolConfig(config)}),_offlineUntil:0},this.
_serviceableNodeIds.push(id),this._clearFindCaches())}remove(pattern){const foundNodeIds=this._findNodeIds(pattern,!0);for(let i=0;i<foundNodeIds.length;i++){const node=this._getNode(foundNodeIds[i]);node&&this._removeNode(node)}}getConnection(pattern,selector,cb){let namespace;typeof pattern=="function"?(cb=pattern,namespace=this.of()):(typeof selector=="function"&&(cb=selector,selector=this._defaultSelector),namespace=this.of(pattern,selector)),namespace.getConnection(cb)}[Symbol.dispose](){this.
_closed||this.end()}end(callback){const cb=callback!==void 0?callback:err=>{if(err)throw err};if(this._closed){process2.nextTick(cb);return}this._closed=!0;let calledBack=!1,waitingClose=0;const onEnd=err=>{if(!calledBack&&(err||--waitingClose<=0))return calledBack=!0,cb(err)};for(const id in this._nodes)waitingClose++,this._nodes[id].pool.end(onEnd);waitingClose===0&&process2.nextTick(onEnd)}_findNodeIds(pattern,includeOffline){let currentTime=0,foundNodeIds=this._findCaches[pattern];if(foundNodeIds===
void 0){const expression=patternRegExp(pattern);foundNodeIds=this._serviceableNodeIds.filter(id=>id.match(expression))}return this._findCaches[pattern]=foundNodeIds,includeOffline?foundNodeIds:foundNodeIds.filter(nodeId=>{const node=this._getNode(nodeId);return node._offlineUntil?(currentTime||(currentTime=getMonotonicMilliseconds()),node._offlineUntil<=currentTime):!0})}_getNode(id){return this._nodes[id]||null}_increaseErrorCount(node){const errorCount=++node.errorCount;if(!(this._removeNodeErrorCount>
errorCount)){if(this._restoreNodeTimeout>0){node._offlineUntil=getMonotonicMilliseconds()+this._restoreNodeTimeout,this.emit("offline",node.id);return}this._removeNode(node),this.emit("remove",node.id)}}_decreaseErrorCount(node){let errorCount=node.errorCount;errorCount>this._removeNodeErrorCount&&(errorCount=this._removeNodeErrorCount),errorCount<1&&(errorCount=1),node.errorCount=errorCount-1,node._offlineUntil&&(node._offlineUntil=0,this.emit("online",node.id))}_getConnection(node,cb){node.pool.
getConnection((err,connection)=>err?(this._increaseErrorCount(node),cb(err)):(this._decreaseErrorCount(node),connection._clusterId=node.id,cb(null,connection)))}_removeNode(node){const index=this._serviceableNodeIds.indexOf(node.id);index!==-1&&(this._serviceableNodeIds.splice(index,1),delete this._nodes[node.id],this._clearFindCaches(),node.pool.end())}_clearFindCaches(){this._findCaches={}}};module2.exports=PoolCluster}}),require_create_connection=(0,import_chunk_PIRHQTI4.__commonJS)({"node_mo\
dules/mysql2/lib/create_connection.js"(exports2,module2){"use strict";var Connection=require_connection3(),ConnectionConfig=require_connection_config();function createConnection2(opts){return new Connection({config:new ConnectionConfig(opts)})}module2.exports=createConnection2}}),require_create_pool=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/create_pool.js"(exports2,module2){"use strict";var Pool=require_pool3(),PoolConfig=require_pool_config();function createPool(config){return new Pool(
{config:new PoolConfig(config)})}module2.exports=createPool}}),require_create_pool_cluster=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/create_pool_cluster.js"(exports2,module2){"use strict";var PoolCluster=require_pool_cluster();function createPoolCluster(config){return new PoolCluster(config)}module2.exports=createPoolCluster}}),require_pool_cluster2=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/promise/pool_cluster.js"(exports2,module2){"use strict";var{captureStackHolder}=require_capture_local_err(),
PromisePoolConnection=require_pool_connection(),makeDoneCb=require_make_done_cb(),PromisePoolNamespace=class _PromisePoolNamespace{constructor(poolNamespace,thePromise){this.poolNamespace=poolNamespace,this.Promise=thePromise||Promise}getConnection(){const corePoolNamespace=this.poolNamespace;return new this.Promise((resolve,reject)=>{corePoolNamespace.getConnection((err,coreConnection)=>{err?reject(err):resolve(new PromisePoolConnection(coreConnection,this.Promise))})})}query(sql,values){const corePoolNamespace=this.
poolNamespace,stackHolder=corePoolNamespace.trace?captureStackHolder(_PromisePoolNamespace.prototype.query):void 0;if(typeof values=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);corePoolNamespace.query(sql,values,done)})}execute(sql,values){const corePoolNamespace=this.poolNamespace,stackHolder=corePoolNamespace.trace?captureStackHolder(_PromisePoolNamespace.prototype.
execute):void 0;if(typeof values=="function")throw new Error("Callback function is not available with promise clients.");return new this.Promise((resolve,reject)=>{const done=makeDoneCb(resolve,reject,stackHolder);corePoolNamespace.execute(sql,values,done)})}};module2.exports=PromisePoolNamespace}}),require_expand=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/lib/expand.js"(exports2,module2){"use strict";var SqlString=require_lib2(),expand=(value,columns)=>{if(columns===void 0)throw new TypeError(
"expand() requires the columns it may expand as its second argument, an array of strings");return SqlString.expand(value,columns)};module2.exports=expand}}),require_promise=(0,import_chunk_PIRHQTI4.__commonJS)({"node_modules/mysql2/promise.js"(exports2){"use strict";var SqlString=require_lib2(),EventEmitter=(0,import_chunk_PIRHQTI4.__require)("events").EventEmitter,parserCache=require_parser_cache(),PoolCluster=require_pool_cluster(),createConnection2=require_create_connection(),createPool=require_create_pool(),
createPoolCluster=require_create_pool_cluster(),PromiseConnection=require_connection2(),PromisePool=require_pool2(),{captureStackHolder,applyCapturedStack}=require_capture_local_err(),PromisePoolConnection=require_pool_connection(),inheritEvents=require_inherit_events(),PromisePoolNamespace=require_pool_cluster2();function createConnectionPromise(opts){const coreConnection=createConnection2(opts),stackHolder=captureStackHolder(createConnectionPromise),thePromise=opts.Promise||Promise;if(!thePromise)
throw new Error("no Promise implementation available.Use promise-enabled node version or pass userland Promise implementation as parameter, for example: { Promise: require('bluebird') }");return new thePromise((resolve,reject)=>{coreConnection.once("connect",()=>{resolve(new PromiseConnection(coreConnection,thePromise))}),coreConnection.once("error",err=>{applyCapturedStack(err,stackHolder),reject(err)})})}function createPromisePool(opts){const corePool=createPool(opts),thePromise=opts.Promise||
Promise;if(!thePromise)throw new Error("no Promise implementation available.Use promise-enabled node version or pass userland Promise implementation as parameter, for example: { Promise: require('bluebird') }");return new PromisePool(corePool,thePromise)}var PromisePoolCluster=class _PromisePoolCluster extends EventEmitter{constructor(poolCluster,thePromise){super(),this.poolCluster=poolCluster,this.Promise=thePromise||Promise,inheritEvents(poolCluster,this,["warn","remove","online","offline"])}getConnection(pattern,selector){
const corePoolCluster=this.poolCluster;return new this.Promise((resolve,reject)=>{corePoolCluster.getConnection(pattern,selector,(err,coreConnection)=>{err?reject(err):resolve(new PromisePoolConnection(coreConnection,this.Promise))})})}of(pattern,selector){return new PromisePoolNamespace(this.poolCluster.of(pattern,selector),this.Promise)}end(){const corePoolCluster=this.poolCluster,stackHolder=captureStackHolder(_PromisePoolCluster.prototype.end);return new this.Promise((resolve,reject)=>{corePoolCluster.
end(err=>{err?(applyCapturedStack(err,stackHolder),reject(err)):resolve()})})}async[Symbol.asyncDispose](){this.poolCluster._closed||await this.end()}};(function(functionsToWrap){for(let i=0;functionsToWrap&&i<functionsToWrap.length;i++){const func=functionsToWrap[i];typeof PoolCluster.prototype[func]=="function"&&PromisePoolCluster.prototype[func]===void 0&&(PromisePoolCluster.prototype[func]=(function(funcName){return function(){return PoolCluster.prototype[funcName].apply(this.poolCluster,arguments)}})(
func))}})(["add","remove"]);function createPromisePoolCluster(opts){const corePoolCluster=createPoolCluster(opts),thePromise=opts&&opts.Promise||Promise;if(!thePromise)throw new Error("no Promise implementation available.Use promise-enabled node version or pass userland Promise implementation as parameter, for example: { Promise: require('bluebird') }");return new PromisePoolCluster(corePoolCluster,thePromise)}exports2.createConnection=createConnectionPromise,exports2.createPool=createPromisePool,
exports2.createPoolCluster=createPromisePoolCluster,exports2.escape=SqlString.escape,exports2.escapeId=SqlString.escapeId,exports2.format=SqlString.format,exports2.raw=SqlString.raw,exports2.expand=require_expand(),exports2.Connection=PromiseConnection,exports2.PoolConnection=PromisePoolConnection,exports2.PromisePool=PromisePool,exports2.PromiseConnection=PromiseConnection,exports2.PromisePoolConnection=PromisePoolConnection,exports2.Types=require_types(),exports2.TypedParameter=require_typed_parameter().
types,exports2.Charsets=require_charsets(),exports2.CharsetToEncoding=require_charset_encodings(),exports2.setMaxParserCache=function(max){parserCache.setMaxCache(max)},exports2.clearParserCache=function(){parserCache.clearCache()}}}),import_promise=(0,import_chunk_PIRHQTI4.__toESM)(require_promise(),1),USE_PEM="Give PEM files in ssl-ca, ssl-cert and ssl-key.",MYSQL_PARAMETERS={read:["user","password","socket","socketPath","unix_socket","allowPublicKeyRetrieval","ssl-mode","sslaccept","ssl","tls",
"useSSL","requireSSL","verifyServerCertificate","sslverify","ssl_verify_cert","ssl_verify_identity","ssl-ca","ssl-cert","ssl-key"],ignored:(0,import_chunk_PWP3EM66.anyOf)(`
    \\w*timeout charset collation timezone compress pool\\w* debug trace
    parsetime loc multistatements interpolateparams clientfoundrows columnswithalias maxallowedpacket rejectreadonly
      checkconnliveness timetruncate connectionattributes allow(native|old|cleartext)passwords allowallfiles
    sqlmode autocommit (tx|transaction)isolation foreignkeychecks groupconcatmaxlen
    multiplestatements datestrings supportbignumbers bignumberstrings decimalnumbers namedplaceholders rowsasarray
      typecast jsonstrings flags connectionlimit queuelimit waitforconnections maxidle (enable)?keepalive\\w*
      statementcache\\w+ max(idle)?connection\\w* prefersocket schema
    encoding reconnect preparedstatements advisorylocks reapingfrequency strict binaryprefix localinfile initcommand
      connmaxage connhealthchecks atomicrequests serverversion usepure authplugin
    useunicode characterencoding charactersetresults (server|connection)timezone autoreconnect\\w* zerodatetimebehavior
      rewritebatchedstatements allowmultiqueries createdatabaseifnotexist uselegacydatetimecode tinyint1isbit
      (cache|useserver)prepstmts prepstmtcache\\w+ nullcatalogmeanscurrent usejdbccomplianttimezoneshift
      sessionvariables usecursorfetch useaffectedrows failoverreadonly maxreconnects tcp\\w+ permitmysqlscheme`),unsupported:{sslidentity:USE_PEM,sslpassword:USE_PEM,sslcapath:USE_PEM,host:"Write the host before the database's name, as in mysql://USER@HOST/DATABASE, or a socket's path in socket."}},TLS_MODES=new Map([["disabled","disable"],["disable","disable"],["false","disable"],["preferred","prefer"],["prefer","prefer"],["required","require"],["require","require"],["skipverify","require"],["a\
cceptinvalidcerts","require"],['{"rejectunauthorized":false}',"require"],["verifyca","verify-ca"],["verifyidentity","verify-full"],["verifyfull","verify-full"],["strict","verify-full"],["true","verify-full"],["{}","verify-full"],['{"rejectunauthorized":true}',"verify-full"]]),TLS_SWITCHES={useSSL:"prefer",requireSSL:"require",verifyServerCertificate:"verify-ca",sslverify:"verify-full",ssl_verify_cert:"verify-ca",ssl_verify_identity:"verify-full"},USUAL_SOCKETS=["/var/run/mysqld/mysqld.sock","/va\
r/lib/mysql/mysql.sock","/tmp/mysql.sock"],REFUSALS={PROTOCOL_CONNECTION_LOST:"starting",ER_SERVER_SHUTDOWN:"starting",ER_ACCESS_DENIED_ERROR:"login",ER_ACCESS_DENIED_NO_PASSWORD_ERROR:"login",ER_DBACCESS_DENIED_ERROR:"login",ER_BAD_DB_ERROR:"database",HANDSHAKE_NO_SSL_SUPPORT:"no-tls",HANDSHAKE_SSL_ERROR:"tls"};async function connectMysql(url,options){const{tls,...address}=mysqlAddress(url,options.env),{host,port,socketPath,user}=address;return(0,import_chunk_7MG3H3SO.dial)({server:`MySQL at ${socketPath??
`${host}:${port}`} as ${user}`,choices:socketPath===void 0?(0,import_chunk_JXFWYZ47.tlsChoices)(tls,host,options.cwd):[!1],timeoutSeconds:options.timeoutSeconds,refusalOf:error=>REFUSALS[(0,import_chunk_BULAPFMI.codeOf)(error)]??"other",async attempt(ssl,milliseconds){const connection=await(0,import_promise.createConnection)({...address,...ssl&&{ssl},charset:"UTF8MB4_UNICODE_CI",multipleStatements:!0,flags:["-LOCAL_FILES"],connectTimeout:milliseconds});return connection.on("error",()=>{}),connection}})}
function mysqlAddress(url,env){const parts=(0,import_chunk_ZABRTC2J.parseServerUrl)(url),parameter=(0,import_chunk_PWP3EM66.readParameters)(parts.parameters,MYSQL_PARAMETERS);if(parts.database==="")throw(0,import_chunk_BULAPFMI.cannotRun)("the MySQL URL names no database","End it with /DATABASE.");const host=parts.host||env.MYSQL_HOST||"localhost",port=(0,import_chunk_ZABRTC2J.portOf)(parts.port||env.MYSQL_TCP_PORT||3306),socketPath=parameter("socket","socketpath","unixsocket")??(parts.host||parts.
port?void 0:defaultSocket(env));return{host,port,socketPath:host.startsWith("/")?host:socketPath||void 0,user:parameter("user")??(parts.user||"root"),password:parameter("password")??(parts.password||env.MYSQL_PWD||""),database:parts.database,tls:(0,import_chunk_JXFWYZ47.tlsRequest)({mode:readTlsMode(parameter),caFile:parameter("sslca"),certificateFile:parameter("sslcert"),keyFile:parameter("sslkey")}),allowPublicKeyRetrieval:(0,import_chunk_JXFWYZ47.isLoopback)(host)||isSet(parameter,"allowPubli\
cKeyRetrieval")}}function defaultSocket(env){return env.MYSQL_HOST?void 0:env.MYSQL_UNIX_PORT||USUAL_SOCKETS.find(path=>(0,import_node_fs.existsSync)(path))}function readTlsMode(parameter){const named=["ssl-mode","sslaccept","ssl","tls"].map(name=>tlsMode(parameter(name)));if(named[0]==="disable")return"disable";const implied=Object.entries(TLS_SWITCHES).map(([name,mode])=>isSet(parameter,name)?mode:void 0);return(0,import_chunk_JXFWYZ47.strictest)([...named,...implied])}function tlsMode(given){
if(given===void 0)return;const mode=TLS_MODES.get((0,import_chunk_PWP3EM66.plainName)(given));if(mode!==void 0)return mode;const help=/amazon/i.test(given)?"Download Amazon's bundle of authorities, and write ssl-mode=VERIFY_IDENTITY&ssl-ca=FILE.":"Use DISABLED, PREFERRED, REQUIRED, VERIFY_CA or VERIFY_IDENTITY.";throw(0,import_chunk_BULAPFMI.cannotRun)(`"${given}" is not an ssl-mode`,help)}function isSet(parameter,name){const value=(0,import_chunk_PWP3EM66.choiceOf)(name,parameter(name)?.toLowerCase()??
"false",["true","false","1","0"]);return value==="true"||value==="1"}0&&(module.exports={connectMysql,mysqlAddress});
module.exports={__esModule:true,...module.exports};
